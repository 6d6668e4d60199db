package org.cofactor.cli;

import java.awt.BasicStroke;
import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;
import org.cofactor.Scan;
import org.cofactor.field.Rational;
import org.cofactor.text.Printer;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The tolerance that each degree needs. */
final class StaircaseChart {
  /** More labels would run into one another. */
  private static final int MOST_DEGREES_LABELLED = 12;

  private StaircaseChart() {}

  /** Exponents are plotted, not values, since a tolerance may lie beyond the range of a double. */
  static JFreeChart of(Scan scan) {
    XYSeries reached = new XYSeries("reached by a checked fit", false);
    XYSeries needed = new XYSeries("proved lower bound", false);
    for (Scan.Stair stair : scan.stairs()) {
      for (double edge : new double[] {-0.5, 0.5}) {
        reached.add(stair.degree() + edge, exponent(stair.atMost()));
        needed.add(stair.degree() + edge, exponent(stair.atLeast()));
      }
    }
    XYSeriesCollection data = new XYSeriesCollection(reached);
    data.addSeries(needed);
    XYStepRenderer renderer = new XYStepRenderer();
    for (int i = 0; i < 2; i++) {
      renderer.setSeriesPaint(i, Charts.COLOURS.get(i));
      renderer.setSeriesStroke(i, new BasicStroke(2.5f));
    }
    NumberAxis degrees = Charts.axis("degree of the common divisor");
    NumberAxis tolerances = Charts.axis("--tol (" + scan.norm() + " norm)");
    degrees.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    int first = scan.stairs().isEmpty() ? 1 : scan.stairs().get(0).degree();
    degrees.setRange(first - 0.5, first + Math.max(1, scan.stairs().size()) - 0.5);
    tolerances.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    tolerances.setNumberFormatOverride(
        new DecimalFormat("'1e'0;'1e-'0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    tolerances.setAutoRangeMinimumSize(2);
    XYPlot plot = new XYPlot(data, degrees, tolerances, renderer);
    if (scan.clearestGap().isPresent()) {
      IntervalMarker gap =
          new IntervalMarker(
              scan.clearestGap().getAsInt() - 0.5,
              scan.clearestGap().getAsInt() + 0.5,
              new Color(0xd0f0e6));
      gap.setLabel("clearest gap");
      gap.setLabelFont(Charts.TEXT);
      gap.setLabelBackgroundColor(new Color(0, true));
      gap.setLabelAnchor(RectangleAnchor.TOP);
      gap.setLabelTextAnchor(TextAnchor.TOP_CENTER);
      plot.addDomainMarker(gap, Layer.BACKGROUND);
    }
    String advice = "";
    for (Scan.Stair stair : scan.stairs()) {
      boolean clearest = stair.degree() == scan.clearestGap().orElse(0);
      Optional<Rational> tolerance = stair.tolerance();
      if (tolerance.isPresent() && (clearest || scan.stairs().size() <= MOST_DEGREES_LABELLED)) {
        String words = Printer.DECIMALS.number(tolerance.get());
        XYTextAnnotation label =
            new XYTextAnnotation(words, stair.degree(), exponent(tolerance.get()));
        label.setTextAnchor(TextAnchor.BOTTOM_CENTER);
        label.setFont(Charts.TEXT);
        plot.addAnnotation(label);
        advice = clearest ? ": for degree " + stair.degree() + ", type --tol " + words : advice;
      }
    }
    tolerances.setUpperMargin(0.2);
    return Charts.chart("The tolerance that each degree needs" + advice, plot);
  }

  /** Zero has no place on the axis, and leaves a gap. */
  private static double exponent(Rational value) {
    return value.signum() == 0 ? Double.NaN : value.log2Abs() * Math.log10(2);
  }
}
