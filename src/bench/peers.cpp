// Times FLINT, NTL and GMP on a problem from standard input, and prints "library seconds size" lines.
// The size is the gcd's degree, its bit length for integers, or its terms in several variables.
//
// Input: "integers A B" in hexadecimal, or "gcd|xgcd MODULUS" and two polynomials, each as its length
// and its coefficients from the constant term up. A modulus of 0 means the integers.
// Or "extension PRIME" with the field's polynomial and two over it, in NTL's notation; or "several N"
// and two polynomials, each as its number of terms and then each coefficient with its N powers.
#include <NTL/GF2EX.h>
#include <NTL/GF2X.h>
#include <NTL/ZZX.h>
#include <NTL/ZZ_pEX.h>
#include <NTL/ZZ_pX.h>
#include <NTL/lzz_pEX.h>
#include <NTL/lzz_pX.h>
#include <gmp.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_poly.h>

#include <chrono>
#include <iostream>
#include <string>
#include <vector>

// Reports the best run within half a second; a longer job runs once.
template <class Job>
static void report(const char* library, Job job) {
  using Clock = std::chrono::steady_clock;
  const auto deadline = Clock::now() + std::chrono::milliseconds(500);
  auto best = Clock::duration::max();
  long size;
  do {
    const auto start = Clock::now();
    size = job();
    best = std::min(best, Clock::now() - start);
  } while (Clock::now() < deadline);
  std::cout << library << ' ' << std::chrono::duration<double>(best).count() << ' ' << size << '\n';
}

struct Input {
  fmpz_poly_t flint;
  NTL::ZZX ntl;

  Input() {
    long length;
    std::cin >> length;
    fmpz_poly_init(flint);
    fmpz_t c;
    fmpz_init(c);
    for (long power = 0; power < length; power++) {
      std::string digits;
      std::cin >> digits;
      fmpz_set_str(c, digits.c_str(), 10);
      fmpz_poly_set_coeff_fmpz(flint, power, c);
      NTL::SetCoeff(ntl, power, NTL::conv<NTL::ZZ>(digits.c_str()));
    }
  }
};

static void integers() {
  std::string first, second;
  std::cin >> first >> second;
  mpz_t a, b, gcd;
  mpz_init_set_str(a, first.c_str(), 16);
  mpz_init_set_str(b, second.c_str(), 16);
  mpz_init(gcd);
  report("GMP", [&] { return mpz_gcd(gcd, a, b), mpz_sizeinbase(gcd, 2); });
}

static void overIntegers(const Input& f, const Input& g) {
  fmpz_poly_t gcd;
  fmpz_poly_init(gcd);
  report("FLINT", [&] { return fmpz_poly_gcd(gcd, f.flint, g.flint), fmpz_poly_degree(gcd); });
  report("NTL", [&] { return NTL::deg(NTL::GCD(f.ntl, g.ntl)); });
}

static void bezout(const Input& f, const Input& g) {
  fmpq_poly_t p[5];
  for (auto& each : p) fmpq_poly_init(each);
  fmpq_poly_set_fmpz_poly(p[3], f.flint);
  fmpq_poly_set_fmpz_poly(p[4], g.flint);
  report("FLINT", [&] { return fmpq_poly_xgcd(p[0], p[1], p[2], p[3], p[4]), fmpq_poly_degree(p[0]); });
}

template <class Poly>
static void reducedInNtl(const Input& f, const Input& g) {
  const auto a = NTL::conv<Poly>(f.ntl), b = NTL::conv<Poly>(g.ntl);
  report("NTL", [&] { return NTL::deg(NTL::GCD(a, b)); });
}

static void modular(const Input& f, const Input& g, long prime) {
  nmod_poly_t p[3];
  for (auto& each : p) nmod_poly_init(each, prime);
  fmpz_poly_get_nmod_poly(p[1], f.flint);
  fmpz_poly_get_nmod_poly(p[2], g.flint);
  report("FLINT", [&] { return nmod_poly_gcd(p[0], p[1], p[2]), nmod_poly_degree(p[0]); });
  // NTL, too, may use the prime's own roots of unity.
  if ((prime - 1) % (1 << 22) == 0) NTL::zz_p::UserFFTInit(prime); else NTL::zz_p::init(prime);
  reducedInNtl<NTL::zz_pX>(f, g);
}

template <class Base, class Element, class Poly>
static void overExtension() {
  Base modulus;
  std::cin >> modulus;
  Element::init(modulus);
  Poly f, g;
  std::cin >> f >> g;
  report("NTL", [&] { return NTL::deg(NTL::GCD(f, g)); });
}

static void extension(long prime) {
  if (prime == 2) return overExtension<NTL::GF2X, NTL::GF2E, NTL::GF2EX>();
  if (prime < NTL_SP_BOUND) return NTL::zz_p::init(prime), overExtension<NTL::zz_pX, NTL::zz_pE, NTL::zz_pEX>();
  NTL::ZZ_p::init(NTL::ZZ(prime));
  overExtension<NTL::ZZ_pX, NTL::ZZ_pE, NTL::ZZ_pEX>();
}

static void several(long variables) {
  fmpz_mpoly_ctx_t ring;
  fmpz_mpoly_ctx_init(ring, variables, ORD_LEX);
  fmpz_mpoly_t p[5];
  for (auto& each : p) fmpz_mpoly_init(each, ring);
  std::vector<ulong> powers(variables);
  for (int input : {3, 4}) {
    long terms, c;
    for (std::cin >> terms; terms > 0; terms--) {
      std::cin >> c;
      for (auto& power : powers) std::cin >> power;
      fmpz_mpoly_push_term_si_ui(p[input], c, powers.data(), ring);
    }
  }
  report("FLINT", [&] { return fmpz_mpoly_gcd_cofactors(p[0], p[1], p[2], p[3], p[4], ring), fmpz_mpoly_length(p[0], ring); });
}

int main() {
  std::ios::sync_with_stdio(false);
  std::string kind;
  std::cin >> kind;
  if (kind == "integers") return integers(), 0;
  NTL::ZZ modulus;
  std::cin >> modulus;
  const long word = NTL::conv<long>(modulus);
  if (kind == "extension") return extension(word), 0;
  if (kind == "several") return several(word), 0;
  const Input f, g;
  if (kind == "xgcd") bezout(f, g);
  else if (modulus == 0) overIntegers(f, g);
  else if (modulus == 2) reducedInNtl<NTL::GF2X>(f, g);
  else if (modulus >= NTL_SP_BOUND) NTL::ZZ_p::init(modulus), reducedInNtl<NTL::ZZ_pX>(f, g);
  else modular(f, g, word);
}
