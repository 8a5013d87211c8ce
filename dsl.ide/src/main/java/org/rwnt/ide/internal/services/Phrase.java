package org.rwnt.ide.internal.services;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.rwnt.model.Timeline;

/** A keyword with what follows it, as a snippet whose placeholders hold example values. */
record Phrase(String label, String snippet) {
  static Phrase bare(String words) {
    return new Phrase(words, words);
  }

  /** The snippet with its examples written out. */
  String text() {
    return snippet.replaceAll("\\$\\{\\d:([^}]*)}|\\$0", "$1");
  }

  /** The ways to go on from a keyword inside a statement or a clause. */
  static List<Phrase> continuing(String keyword, Examples examples) {
    return List.of(
        switch (keyword) {
          case "costs" -> with(keyword, "${1:10}");
          case "takes" -> with(keyword, "${1:" + examples.time(5) + "}");
          case "fails" -> with(keyword, "${1:1}");
          case "from" -> with(keyword, "\"${1:orders.csv}\"");
          case "sheet" -> with(keyword, "\"${1:Sheet1}\"");
          default -> bare(keyword);
        });
  }

  /** The ways to go on from a keyword where a statement or a clause may start. */
  static List<Phrase> starting(String keyword, Examples examples) {
    String window = "${2:" + examples.release() + "} .. ${3:" + examples.due() + "}";
    String duration = "${4:" + examples.time(10) + "}";
    return switch (keyword) {
      case "model" -> List.of(with(keyword, "\"${1:Title}\""));
      case "budget" -> List.of(with(keyword, "${1:1}"));
      case "job" ->
          List.of(
              with(
                  keyword,
                  "${1:name} {\n  window "
                      + (window + "\n  duration " + duration + "\n  weight ${5:1}$0\n}")));
      case "defaults" -> List.of(with(keyword, "{\n  $0\n}"));
      case "scenario" -> List.of(with(keyword, "\"${1:name}\" {\n  $0\n}"));
      case "calendar" ->
          List.of(with(keyword, "{\n  ${1:Mon} .. ${2:Fri} ${3:08:00} .. ${4:17:00}$0\n}"));
      case "jobs" -> List.of(with("jobs from", "\"${1:orders.csv}\""));
      case "window" -> List.of(with(keyword, window.replace("{2:", "{1:").replace("{3:", "{2:")));
      case "duration" -> List.of(with(keyword, duration.replace("{4:", "{1:")));
      case "weight" -> List.of(with(keyword, "${1:1}"));
      case "failure", "outsource" -> List.of(with(keyword + " costs", "${1:10}"));
      case "repair" -> List.of(with("repair takes", "${1:" + examples.time(5) + "}"));
      case "group" -> List.of(with(keyword, "${1:name}"));
      case "must" -> choices(keyword, "accept", "reject");
      case "no" -> choices(keyword, "failure", "repair", "outsource", "must", "group");
      case "closed" -> List.of(with(keyword, "${1:" + examples.day() + "}"));
      case "Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun" ->
          List.of(with(keyword, "${1:08:00} .. ${2:17:00}"));
      case "dates" -> choices(keyword, "day first", "month first");
      case "durations" -> choices(keyword, "in h", "in min");
      case "decimal" -> choices(keyword, "comma", "point");
      default -> continuing(keyword, examples);
    };
  }

  private static Phrase with(String label, String rest) {
    return new Phrase(label, label + " " + rest);
  }

  private static List<Phrase> choices(String keyword, String... rests) {
    return Stream.of(rests).map(rest -> bare(keyword + " " + rest)).toList();
  }

  /** Values in the model's own style: plain numbers, or dates from {@code day} on. */
  record Examples(boolean dated, LocalDate day) {
    static Examples of(Analysis analysis) {
      Timeline timeline = analysis.checked().jobs().timeline();
      LocalDate day =
          timeline == null
              ? LocalDate.now(ZoneId.systemDefault())
              : timeline.origin().toLocalDate();
      return new Examples(analysis.isDated(), day);
    }

    String release() {
      return dated ? day.toString() : "0";
    }

    String due() {
      return dated ? day.plusWeeks(1).toString() : "20";
    }

    String time(int plain) {
      return dated ? "1 h" : Integer.toString(plain);
    }
  }
}
