package org.rwnt.ide.internal.services;

import static java.util.Map.entry;

import java.util.Map;

/** What each statement and clause means, by its first keyword. */
final class Meanings {
  static final String HOURS = "working hours";
  static final String COLUMN = "column";

  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          entry("model", "The model's title, shown in reports."),
          entry(
              "budget",
              "Each job fails to a level between 0 and 1, and the levels add up to at most the"
                  + " budget. With \"for\", it limits one group inside the overall budget."),
          entry("for", "Limits the failure levels of one group, inside the overall budget."),
          entry("job", "An order to accept or reject. It needs a window and a duration."),
          entry("defaults", "Clauses for each job, imported or not, that leaves them out."),
          entry("scenario", "Named failure levels, for the report and for rwnt recourse."),
          entry("fails", "The job's failure level in this scenario: 0 is none, and 1 is in full."),
          entry("calendar", "Working hours. Only they count, and a job pauses outside them."),
          entry(HOURS, "The shifts of these days. One may end at 24:00, or run overnight."),
          entry("closed", "Dates on which the shop does not work."),
          entry("jobs", "Jobs from a .csv, .tsv or .xlsx table, found relative to the model."),
          entry("sheet", "The sheet of the workbook that holds the jobs."),
          entry(COLUMN, "Your own header for this column of the table."),
          entry("dates", "Whether 01/02/2027 in the table is 1 February or 2 January."),
          entry("durations", "The unit of a bare number as a duration in a dated table."),
          entry("decimal", "The decimal mark of the numbers in the table."),
          entry("window", "The earliest start and the latest end of the job."),
          entry("duration", "The job's machine time, without a repair."),
          entry("weight", "What rejecting the job costs. It is 1 if left out."),
          entry(
              "failure",
              "What keeping the job costs when it fails in full; at a lower level, that share of"
                  + " it. If left out, the job cannot fail."),
          entry(
              "repair",
              "The extra machine time of a repair, after which only the repair's cost is paid,"
                  + " whatever the failure. If left out, the job cannot be repaired."),
          entry(
              "outsource",
              "What it costs to have an accepted job done elsewhere. If left out, the job runs in"
                  + " every plan once it is accepted."),
          entry("must", "Takes the decision on the job away from the solver."),
          entry("group", "Puts the job in a group, whose failures a budget of its own can limit."),
          entry("no", "Opts out of a clause in the defaults."));

  private Meanings() {}

  /** Empty for a keyword that only continues a clause. */
  static String of(String keyword) {
    return MEANINGS.getOrDefault(keyword, "");
  }
}
