package org.moveright.benchmarks.cache;

import static java.util.Collections.max;
import static java.util.Collections.min;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.moveright.benchmarks.ChartFiles;
import org.moveright.benchmarks.KeyOrder;

/** Draws the figures of a {@link TransferRun} against N. A tree that was not run has no line. */
public final class Plots {
  private final List<Figure> figures;
  private final int blockBytes;
  private final XYChart chart;

  private Plots(List<Figure> figures, int blockBytes, String title, String unit) {
    this.figures = figures;
    this.blockBytes = blockBytes;
    String blocks = String.format(Locale.ROOT, ", blocks of %,d bytes", blockBytes);
    chart =
        new XYChartBuilder()
            .width(820)
            .height(380)
            .title(title + (blockBytes == 0 ? "" : blocks))
            .xAxisTitle("keys, N")
            .yAxisTitle(unit)
            .build();
    chart.getStyler().setXAxisLogarithmic(true).setXAxisDecimalPattern("#,###");
    chart.getStyler().setYAxisDecimalPattern("#,###");
    chart.getStyler().setChartBackgroundColor(Color.WHITE).setLegendBorderColor(Color.WHITE);
    chart.getStyler().setLocale(Locale.ROOT).setMarkerSize(6);
  }

  /** Writes the plots of the least and the greatest block size into a folder, as SVG files. */
  public static void write(List<Figure> figures, Path folder) throws IOException {
    ChartFiles.prepare();
    for (int bytes : List.of(min(Meter.BLOCK_BYTES), max(Meter.BLOCK_BYTES))) {
      new Plots(figures, bytes, "A search", "transfers").searches().save(folder, "search-" + bytes);
      new Plots(figures, bytes, "An insert", "transfers").inserts().save(folder, "insert-" + bytes);
    }
    new Plots(figures, 0, "An insert into packed", "moves").moves().save(folder, "moves");
  }

  private Plots searches() {
    chart.getStyler().setYAxisMin(0.0);
    for (String tree : TransferRun.trees()) {
      measured(tree, select(tree, "search", Quantity.MEAN), colour(tree), SeriesLines.SOLID);
      List<Figure> keys = select(tree, "search", Quantity.MEAN_IN_KEYS);
      measured(tree + ", index alone", keys, colour(tree), SeriesLines.DASH_DASH);
    }
    List<Figure> baseline = select(Searches.BASELINE, "search", Quantity.MEAN);
    measured(Searches.BASELINE, baseline, Color.BLACK, SeriesLines.SOLID);
    bound("bound on keys: 4 log_B N", baseline, at -> 4 * new Scale(at.keys(), blockBytes).logBN());
    return this;
  }

  private Plots inserts() {
    chart.getStyler().setYAxisLogarithmic(true).setYAxisMin(1.0);
    for (String tree : TransferRun.trees()) {
      List<Figure> descending = select(tree, "descending insert", Quantity.MEAN);
      measured(tree + ", descending", descending, colour(tree), SeriesLines.SOLID);
      List<Figure> random = select(tree, "random insert", Quantity.MEAN);
      measured(tree + ", random", random, colour(tree), SeriesLines.DASH_DASH);
    }
    List<Figure> arrays = select("packed", "descending insert", Quantity.MEAN_IN_ARRAYS);
    measured("packed, descending, arrays alone", arrays, Color.BLACK, SeriesLines.SOLID);
    bound("Theorem 9's envelope, for arrays", arrays, Figure::limit);
    return this;
  }

  private Plots moves() {
    chart.getStyler().setYAxisLogarithmic(true);
    List<Figure> random = select("packed", Updates.RANDOM + " insert", Quantity.MOVES);
    measured(Updates.RANDOM, random, Color.BLACK, SeriesLines.SOLID);
    int colour = 0;
    for (KeyOrder order : KeyOrder.values()) {
      List<Figure> line = select("packed", order + " insert", Quantity.MOVES);
      measured(order.toString(), line, ChartFiles.COLOURS.get(colour++), SeriesLines.SOLID);
    }
    bound("envelope: (lg N)^2 / 2", random, Figure::limit);
    return this;
  }

  private static Color colour(String tree) {
    return ChartFiles.COLOURS.get(TransferRun.trees().indexOf(tree) % ChartFiles.COLOURS.size());
  }

  private List<Figure> select(String tree, String operation, Quantity quantity) {
    return figures.stream()
        .filter(figure -> figure.tree().equals(tree) && figure.operation().equals(operation))
        .filter(figure -> figure.quantity() == quantity && figure.blockBytes() == blockBytes)
        .toList();
  }

  private void measured(String name, List<Figure> points, Color colour, BasicStroke stroke) {
    if (!points.isEmpty()) {
      line(name, points, Figure::value)
          .setMarker(SeriesMarkers.CIRCLE)
          .setMarkerColor(colour)
          .setLineColor(colour)
          .setLineStyle(stroke);
    }
  }

  private void bound(String name, List<Figure> points, ToDoubleFunction<Figure> height) {
    if (!points.isEmpty()) {
      line(name, points, height).setMarker(SeriesMarkers.NONE).setLineColor(Color.GRAY);
    }
  }

  private XYSeries line(String name, List<Figure> points, ToDoubleFunction<Figure> height) {
    XYSeries series =
        chart.addSeries(
            name,
            points.stream().mapToDouble(Figure::keys).toArray(),
            points.stream().mapToDouble(height).toArray());
    series.setLineStyle(SeriesLines.SOLID);
    return series;
  }

  private void save(Path folder, String name) throws IOException {
    if (!chart.getSeriesMap().isEmpty()) {
      ChartFiles.save(chart, folder.resolve(name + ".svg"));
    }
  }
}
