package org.cofactor.cli;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.XYPlot;
import org.jfree.svg.SVGGraphics2D;

/** The look that all charts share, and their rendering with JFreeChart. */
final class Charts {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 520;
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

  /** Okabe and Ito's colours, which people with any colour vision tell apart. */
  static final List<Color> COLOURS =
      Stream.of(0x0072b2, 0xd55e00, 0xcc79a7, 0xe69f00, 0x56b4e9).map(Color::new).toList();

  private Charts() {}

  static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setStandardTickUnits(
        new NumberTickUnitSource(
            false, new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))));
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    return axis;
  }

  static JFreeChart chart(String title, XYPlot plot) {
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
