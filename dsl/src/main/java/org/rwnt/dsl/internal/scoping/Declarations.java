package org.rwnt.dsl.internal.scoping;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.rules.JobRules;
import org.rwnt.dsl.internal.rwnt.DefaultsStatement;
import org.rwnt.dsl.internal.rwnt.GroupClause;
import org.rwnt.dsl.internal.rwnt.JobStatement;
import org.rwnt.dsl.internal.rwnt.Model;
import org.rwnt.dsl.internal.rwnt.RwntFactory;
import org.rwnt.dsl.internal.rwnt.RwntPackage;
import org.rwnt.dsl.internal.rwnt.Statement;
import org.rwnt.dsl.internal.syntax.Names;

/**
 * The jobs and groups that one model can refer to, each at its first mention. One that stands only
 * in a table is an object with a name and no container.
 */
public final class Declarations {
  private final Map<String, JobStatement> jobs = new LinkedHashMap<>();
  private final Map<String, GroupClause> groups = new LinkedHashMap<>();

  /** Takes the model and all its jobs, imported or not. */
  public Declarations(Model model, List<JobDraft> drafts) {
    for (Statement statement : model.getStatements()) {
      if (statement instanceof JobStatement job) {
        jobs.putIfAbsent(job.getName(), job);
        declareGroups(job.getClauses());
      } else if (statement instanceof DefaultsStatement defaults) {
        declareGroups(defaults.getClauses());
      }
    }
    for (JobDraft draft : drafts) {
      jobs.computeIfAbsent(Names.normal(draft.name()), Declarations::importedJob);
      JobRules.value(draft.group())
          .map(Names::normal)
          .ifPresent(group -> groups.computeIfAbsent(group, Declarations::importedGroup));
    }
  }

  public Map<String, JobStatement> jobs() {
    return Collections.unmodifiableMap(jobs);
  }

  public Map<String, GroupClause> groups() {
    return Collections.unmodifiableMap(groups);
  }

  /** What a reference of the grammar may point to, by name. */
  public Map<String, ? extends EObject> targets(EReference reference) {
    return reference.equals(RwntPackage.Literals.FAILURE__JOB) ? jobs() : groups();
  }

  private void declareGroups(List<? extends EObject> clauses) {
    for (EObject clause : clauses) {
      if (clause instanceof GroupClause group) {
        groups.putIfAbsent(group.getName(), group);
      }
    }
  }

  private static JobStatement importedJob(String name) {
    JobStatement job = RwntFactory.eINSTANCE.createJobStatement();
    job.setName(name);
    return job;
  }

  private static GroupClause importedGroup(String name) {
    GroupClause group = RwntFactory.eINSTANCE.createGroupClause();
    group.setName(name);
    return group;
  }
}
