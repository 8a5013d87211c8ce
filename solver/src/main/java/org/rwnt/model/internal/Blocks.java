package org.rwnt.model.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rwnt.model.Job;

/**
 * The occurrence rule. Each job hosts one block: the jobs whose windows strictly contain its own
 * and that fit ahead of it, in release order, then the job itself. Blocks follow their hosts' due
 * times, then releases. Jobs are known by their index in the problem.
 */
public final class Blocks {
  private final int[] hosts;
  private final int[] byRelease;
  private final long[] release;
  private final long[] due;
  private final long[] duration;

  public Blocks(List<Job> jobs) {
    release = jobs.stream().mapToLong(Job::release).toArray();
    due = jobs.stream().mapToLong(Job::due).toArray();
    duration = jobs.stream().mapToLong(Job::duration).toArray();
    hosts = sorted(due, release);
    byRelease = sorted(release, due);
  }

  private static int[] sorted(long[] first, long[] second) {
    return IntStream.range(0, first.length)
        .boxed()
        .sorted(Comparator.<Integer>comparingLong(j -> first[j]).thenComparingLong(j -> second[j]))
        .mapToInt(j -> j)
        .toArray();
  }

  public int count() {
    return hosts.length;
  }

  public int host(int block) {
    return hosts[block];
  }

  /** The job of each occurrence in the block, in running order; the host is last. */
  public int[] jobs(int block) {
    int host = hosts[block];
    int[] found = new int[hosts.length];
    int size = 0;
    for (int job : byRelease) {
      if (release[job] >= release[host]) {
        break;
      }
      if (due[job] > due[host] && release[job] + duration[job] + duration[host] <= due[host]) {
        found[size++] = job;
      }
    }
    found[size++] = host;
    return Arrays.copyOf(found, size);
  }
}
