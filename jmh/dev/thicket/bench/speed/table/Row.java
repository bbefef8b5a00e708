package dev.thicket.bench.speed.table;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line of the table.
 *
 * @param ratio how many times better we do than the peer, in speed or in size; NaN if unknown
 * @param target the least ratio that will do; NaN if the row is only reported
 * @param remark why there is no ratio; may be empty
 */
record Row(
    String work,
    String peer,
    String ours,
    String theirs,
    double ratio,
    double target,
    String remark) {
  static final String FAILED = "failed";

  /** Speeds in millions of characters a second. */
  static Row speeds(String work, String peer, double ours, double theirs) {
    return new Row(work, peer, speed(ours), speed(theirs), ours / theirs, Double.NaN, "");
  }

  static Row speeds(String work, String peer, Turns.Side ours, Turns.Side theirs) {
    return speeds(work, peer, ours.speed(), theirs.speed());
  }

  static Row seconds(String work, String peer, double ours, double theirs) {
    return new Row(work, peer, time(ours), time(theirs), theirs / ours, Double.NaN, "");
  }

  static Row bytes(String work, String peer, double ours, double theirs) {
    return new Row(work, peer, size(ours), size(theirs), theirs / ours, Double.NaN, "");
  }

  static Row alone(String work, Turns.Side ours) {
    return new Row(work, "", speed(ours.speed()), "", Double.NaN, Double.NaN, "");
  }

  static Row unmeasured(String work, String remark) {
    return new Row(work, "", "", "", Double.NaN, Double.NaN, remark.replaceAll("\\s+", " "));
  }

  Row atLeast(double least) {
    return new Row(work, peer, ours, theirs, ratio, least, remark);
  }

  boolean hasTarget() {
    return !Double.isNaN(target);
  }

  boolean isMet() {
    return ratio >= target;
  }

  String markdown() {
    String verdict = isMet() ? "met" : "**missed**";
    return Stream.of(
            work, peer, ours, theirs, number(ratio), number(target), hasTarget() ? verdict : remark)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  /** The form in which a row goes from one process to another. */
  String line() {
    return String.join(
        "\t", work, peer, ours, theirs, Double.toString(ratio), Double.toString(target), remark);
  }

  static Row ofLine(String line) {
    String[] cells = line.split("\t", -1);
    return new Row(
        cells[0],
        cells[1],
        cells[2],
        cells[3],
        Double.parseDouble(cells[4]),
        Double.parseDouble(cells[5]),
        cells[6]);
  }

  static String number(double value) {
    return Double.isNaN(value)
        ? ""
        : String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.1f", value);
  }

  private static String speed(double megabytesPerSecond) {
    return number(megabytesPerSecond) + " MB/s";
  }

  private static String time(double seconds) {
    if (seconds < 1e-3) {
      return number(seconds * 1e6) + " µs";
    }
    return seconds < 1 ? number(seconds * 1e3) + " ms" : number(seconds) + " s";
  }

  static String size(double bytes) {
    return bytes < 1e5 ? number(bytes / 1e3) + " kB" : number(bytes / 1e6) + " MB";
  }
}
