/** Greatest common divisors of polynomials. Start at {@link org.cofactor.Cofactor}. */
module org.cofactor {
  requires transitive org.apfloat;
  requires transitive ch.obermuhlner.math.big;
  requires com.fasterxml.jackson.core;
  requires static org.jspecify;

  // Only the command line needs these.
  requires static info.picocli;
  requires static java.desktop;
  requires static java.xml;
  requires static me.tongfei.progressbar;
  requires static org.jfree.jfreechart;
  requires static org.apache.xmlgraphics.batik.svggen;
  requires static org.apache.xmlgraphics.batik.awt.util;

  exports org.cofactor;
  exports org.cofactor.control;
  exports org.cofactor.field;
  exports org.cofactor.multivariate;
  exports org.cofactor.poly;
  exports org.cofactor.problem;
}
