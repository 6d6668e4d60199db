package example;

import org.cofactor.Cofactor;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Profile;
import org.cofactor.problem.Tolerance;

/** The README's example. */
public final class Example {
  private Example() {}

  /** Prints what the comments say. */
  public static void main(String[] args) {
    var exact = Cofactor.gcd(Cofactor.parse("9x^2 - 9"), Cofactor.parse("3x - 3"));
    System.out.println(Cofactor.format(exact.gcd())); // 3x - 3

    var f = Polynomial.of(1.0, -3.0000001, 2.0);
    var g = Polynomial.of(1.0, -4.0, 3.0);
    var answer = Cofactor.approximateGcd(f, g, Tolerance.scaled(1e-6));
    System.out.println(answer.degree() + " " + answer.isProvedMaximal()); // 1 true
    System.out.println(answer.rerun(Profile.named("digits-100")).digits()); // 100
  }
}
