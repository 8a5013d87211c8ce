package org.rwnt.solver.internal.milp;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.rwnt.model.Job;
import org.rwnt.model.Problem;

/**
 * What jobs and groups are called inside the names of a MILP: distinct, short, and made of ASCII
 * letters, digits and underscores, which every reader of LP and MPS files takes.
 */
public final class Labels {
  /** Two labels and a prefix must stay under CBC's limit of 100 characters. */
  private static final int LONGEST = 32;

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern OTHER = Pattern.compile("[^A-Za-z0-9_]+");

  private final String[] jobs;
  private final String[] groups;

  public Labels(Problem problem) {
    jobs = distinct(problem.jobs().stream().map(Job::name).toList(), "job");
    groups = distinct(List.copyOf(problem.groupBudgets().keySet()), "group");
  }

  public String job(int job) {
    return jobs[job];
  }

  public String group(int group) {
    return groups[group];
  }

  /** A name that is legal as it stands keeps its label, whatever the others turn into. */
  private static String[] distinct(List<String> names, String kind) {
    Set<String> taken = new HashSet<>(names);
    String[] labels = new String[names.size()];
    for (int i = 0; i < labels.length; i++) {
      String plain = plain(names.get(i));
      String label = plain.replace("_", "").isEmpty() ? kind + (i + 1) : plain;
      labels[i] = label;
      if (!label.equals(names.get(i))) {
        for (int suffix = i + 1; !taken.add(labels[i]); suffix++) {
          labels[i] = label + "_" + suffix;
        }
      }
    }
    return labels;
  }

  private static String plain(String name) {
    String bare = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    String plain = OTHER.matcher(bare).replaceAll("_");
    return plain.substring(0, Math.min(plain.length(), LONGEST));
  }
}
