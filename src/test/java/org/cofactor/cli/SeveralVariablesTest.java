package org.cofactor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralVariablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gcd x^2y+xy^2 x²-y²                              | variables: x, y;gcd = x + y
      gcd (Kp*s+Ki)*(s+1) Kp^2*s^2-Ki^2                | variables: Ki, Kp, s;gcd = Ki + Kp*s
      gcd x10^3-x2^3 x10^2-x2^2                        | variables: x2, x10;gcd = x2 - x10
      gcd x_{1}^2-\\alpha^2 x₁-alpha                    | variables: alpha, x_1;gcd = alpha - x_1
      gcd s+1 x+1 --variables s,x                      | gcd = 1
      gcd kps+ki s(kps+ki) --variables s,kp,ki         | gcd = s*kp + ki
      gcd Kp^2-1 Kp-1 --variables Kp                   | gcd = Kp - 1
      gcd x+1.5d-2 0 --variables x                     | gcd = x + 0.015
      gcd x+1.5d-2 0 --variables x,d                   | gcd = x + 3/2*d - 2
      simplify K(s+1)/(s^2-1)                          | reduced = (K)/(s - 1)
      resultant x^2+y^2-1 x-y --eliminate y            | resultant = 2*x^2 - 1
      gcd x^2-2 [1,-a] --extension a^2-2               | variables: x, a;gcd = x - a
      gcd x+i*y x^2+y^2 --extension i^2+1              | gcd = x + y*i
      roots x^2+1 --extension a^2+1 --modulus 3        | a     1;2*a   1
      residue s^3/(s^2-1) --format matlab              | r = [1/2, 1/2];p = [-1, 1];k = [1, 0]
      """)
  void isReadAsWritten(String line, String lines) {
    assertThat(Run.ofLine(line).out()).contains(lines.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      gcd s+1 x+1                          | 2 | --variables
      gcd xy+1 xy-1                        | 2 | one name or a product
      gcd Ts*s+1 s                         | 2 | one name or a product
      gcd Ax^2+B Ax+B                      | 2 | one name or a product
      gcd xy*x+y x+y                       | 2 | one name or a product
      gcd x2+2x+1 x+1                      | 2 | lost its ^
      gcd x3-x2 x2-1                       | 2 | lost its ^
      gcd e*x+1 x                          | 2 | a constant or a variable
      gcd x+i*y x+y                        | 2 | a constant or a variable
      gcd x+1.5d-2 x                       | 2 | --variables
      gcd 2e+3x x --variables x,e          | 2 | hold the variable e
      gcd f(x)*y x+y                       | 2 | a function or a variable
      gcd abc x --variables a,bc,ab,c,x    | 2 | in two ways
      gcd x+z x --variables x,y            | 2 | none of the variables
      gcd x x --variables x,x              | 2 | twice
      gcd [1,2] x+y                        | 2 | which variable
      gcd x+0x2d x+d --variables x,x2,d    | 2 | hexadecimal
      gcd x/y x+y                          | 2 | divides by a variable
      simplify x/(y-y)                     | 2 | division by zero
      gcd x*y x+y --tol 1e-3               | 2 | --tol needs one variable
      xgcd x*y x+y                         | 2 | xgcd needs one variable
      resultant x*y x+y                    | 2 | --eliminate
      gcd x x --method dense               | 2 | cannot be 'dense'
      gcd x x --extension a*b-1            | 2 | one variable
      gcd x x --extension a^3000+1         | 3 | limit of 2048
      gcd (x+y+z+w)^1000 x+y               | 3 | 4000000 terms
      gcd (x+y+z+1)^250(u+v)^9 x+y         | 3 | 4000000 terms
      gcd x^4000001y x+y                   | 3 | degree
      """)
  void doubtAndExcessAreRefused(String line, int status, String reason) {
    Run run = Run.ofLine(line);
    assertThat(run.err()).contains(reason);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void aBatchTakesAndGivesTerms() {
    String request =
        "{\"command\":\"gcd\",\"variables\":[\"x\",\"y\"],\"inputs\":[%s,\"9x^4y^2-1\"]}\n";
    String out =
        Run.withInput(
                request.formatted("[[\"-1\",[0,0]],[3,[2,1]]]")
                    + request.formatted("[[1,[2]]]")
                    + request.formatted("[[1,[2,-1]]]")
                    + request.formatted("[]"),
                "batch")
            .out();
    assertThat(out.lines().toList())
        .satisfiesExactly(
            line ->
                assertThat(line).contains("\"degree\":3,\"gcd\":[[\"3\",[2,1]],[\"-1\",[0,0]]]"),
            line ->
                assertThat(line)
                    .contains("term 1: it must be a coefficient and a list of 2 powers"),
            line -> assertThat(line).contains("at least 0"),
            line -> assertThat(line).contains("\"cofactors\":[[],[[\"1\",[0,0]]]]"));
  }

  @Test
  void standardInputIsReadOnceAndMayBeAPaste() {
    assertThat(Run.withInput("f = x^2 -\n y^2\n", "gcd", "-", "x+y").out()).contains("gcd = x + y");
  }
}
