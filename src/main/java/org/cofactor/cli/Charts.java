package org.cofactor.cli;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cofactor.Scan;
import org.cofactor.control.LimitException;
import org.cofactor.field.Rational;
import org.cofactor.poly.Root;
import org.cofactor.problem.Norm;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.svg.SVGGraphics2D;

/** Builds and renders the charts with JFreeChart. */
final class Charts {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 520;
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  /** Okabe and Ito's colours, which people with any colour vision tell apart. */
  private static final List<Color> COLOURS =
      Stream.of(0x0072b2, 0xd55e00, 0xcc79a7, 0xe69f00, 0x56b4e9).map(Color::new).toList();

  private static final Color COMMON = new Color(0x009e73);

  private Charts() {}

  static JFreeChart roots(String title, Map<String, List<Root>> series, boolean lastIsCommon) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    XYPlot plot = new XYPlot(data, axis("real part"), axis("imaginary part"), renderer);
    series.forEach(
        (name, roots) -> {
          int index = data.getSeriesCount();
          boolean common = lastIsCommon && index == series.size() - 1;
          Color colour = common ? COMMON : COLOURS.get(index % COLOURS.size());
          XYSeries points = new XYSeries(name, false);
          for (Root root : roots) {
            double x = root.value().real().doubleValue();
            double y = root.value().imaginary().doubleValue();
            if (!(Math.abs(x) + Math.abs(y) < 1e300)) {
              throw new LimitException("a root is too large to draw");
            }
            points.add(x, y);
            if (root.multiplicity() > 1) {
              plot.addAnnotation(multiplicity(root.multiplicity(), x, y, index, colour));
            }
          }
          data.addSeries(points);
          renderer.setSeriesPaint(index, colour);
          renderer.setSeriesShape(
              index, common ? new Ellipse2D.Double(-10, -10, 20, 20) : mark(index));
          renderer.setSeriesShapesFilled(index, false);
          renderer.setSeriesOutlineStroke(index, new BasicStroke(1.8f));
        });
    frame(plot, data);
    plot.setDomainZeroBaselineVisible(true);
    plot.setRangeZeroBaselineVisible(true);
    return chart(title, plot);
  }

  /** Each series labels its own corner of a point. */
  private static XYTextAnnotation multiplicity(
      int count, double x, double y, int series, Color colour) {
    TextAnchor anchor =
        List.of(
                TextAnchor.BOTTOM_LEFT,
                TextAnchor.TOP_LEFT,
                TextAnchor.BOTTOM_RIGHT,
                TextAnchor.TOP_RIGHT)
            .get(series % 4);
    XYTextAnnotation label = new XYTextAnnotation("   \u00d7" + count + "   ", x, y);
    label.setTextAnchor(anchor);
    label.setFont(TEXT);
    label.setPaint(colour);
    return label;
  }

  /** Circles for the first series and crosses for the second, as for zeros and poles. */
  private static Shape mark(int series) {
    if (series != 1) {
      return series == 0
          ? new Ellipse2D.Double(-5, -5, 10, 10)
          : new Rectangle2D.Double(-4, -4, 8, 8);
    }
    Path2D cross = new Path2D.Double();
    cross.moveTo(-5, -5);
    cross.lineTo(5, 5);
    cross.moveTo(-5, 5);
    cross.lineTo(5, -5);
    return cross;
  }

  /** About the same scale on both axes. */
  private static void frame(XYPlot plot, XYSeriesCollection data) {
    Range across = Objects.requireNonNullElse(data.getDomainBounds(false), new Range(0, 0));
    Range up = Objects.requireNonNullElse(data.getRangeBounds(false), new Range(0, 0));
    double aspect = 1.85;
    double half = 0.6 * Math.max(across.getLength(), aspect * up.getLength());
    half =
        half > 1e-9 * Math.abs(across.getCentralValue())
            ? half
            : Math.max(1, Math.abs(across.getCentralValue()));
    if (half < 1e-3 || half > 1e6) {
      for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
        ((NumberAxis) axis)
            .setNumberFormatOverride(
                new DecimalFormat("0.####E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
      }
    }
    plot.getDomainAxis().setRange(across.getCentralValue() - half, across.getCentralValue() + half);
    plot.getRangeAxis()
        .setRange(up.getCentralValue() - half / aspect, up.getCentralValue() + half / aspect);
  }

  /** Exponents are plotted, not values, since a tolerance may lie beyond the range of a double. */
  static JFreeChart staircase(Scan scan, Norm norm) {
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
      renderer.setSeriesPaint(i, COLOURS.get(i));
      renderer.setSeriesStroke(i, new BasicStroke(2.5f));
    }
    NumberAxis degrees = axis("degree of the common divisor");
    NumberAxis tolerances = axis("tolerance (" + norm + " norm)");
    degrees.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    degrees.setRange(0.5, Math.max(1, scan.stairs().size()) + 0.5);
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
      gap.setLabelFont(TEXT);
      gap.setLabelBackgroundColor(new Color(0, true));
      gap.setLabelAnchor(RectangleAnchor.TOP);
      gap.setLabelTextAnchor(TextAnchor.TOP_CENTER);
      plot.addDomainMarker(gap, Layer.BACKGROUND);
    }
    return chart("The tolerance that each degree needs", plot);
  }

  /** Zero has no place on the axis, and leaves a gap. */
  private static double exponent(Rational value) {
    return value.signum() == 0 ? Double.NaN : value.log2Abs() * Math.log10(2);
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setStandardTickUnits(
        new NumberTickUnitSource(
            false, new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))));
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  private static JFreeChart chart(String title, XYPlot plot) {
    JFreeChart chart = new JFreeChart(title, TEXT.deriveFont(Font.BOLD, 16f), plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.getLegend().setItemFont(TEXT);
    return chart;
  }

  static byte[] render(JFreeChart chart, boolean svg) {
    if (svg) {
      SVGGraphics2D graphics = new SVGGraphics2D(WIDTH, HEIGHT);
      chart.draw(graphics, new Rectangle(WIDTH, HEIGHT));
      return graphics.getSVGDocument().getBytes(StandardCharsets.UTF_8);
    }
    try {
      return ChartUtils.encodeAsPNG(chart.createBufferedImage(WIDTH, HEIGHT));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
