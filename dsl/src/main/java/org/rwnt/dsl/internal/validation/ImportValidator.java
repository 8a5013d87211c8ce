package org.rwnt.dsl.internal.validation;

import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.COLUMN_SETTING__COLUMN;
import static org.rwnt.dsl.internal.rwnt.RwntPackage.Literals.IMPORT_STATEMENT__PATH;
import static org.rwnt.io.internal.Printable.quote;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rwnt.dsl.DateOrder;
import org.rwnt.dsl.DecimalMark;
import org.rwnt.dsl.DurationUnit;
import org.rwnt.dsl.LoadOptions;
import org.rwnt.dsl.internal.draft.Drafts;
import org.rwnt.dsl.internal.draft.JobDraft;
import org.rwnt.dsl.internal.draft.Place;
import org.rwnt.dsl.internal.load.ModelKind;
import org.rwnt.dsl.internal.load.Tables;
import org.rwnt.dsl.internal.rules.Codes;
import org.rwnt.dsl.internal.rules.Findings;
import org.rwnt.dsl.internal.rwnt.ColumnSetting;
import org.rwnt.dsl.internal.rwnt.DateOrderSetting;
import org.rwnt.dsl.internal.rwnt.DecimalMarkSetting;
import org.rwnt.dsl.internal.rwnt.DurationUnitSetting;
import org.rwnt.dsl.internal.rwnt.ImportSetting;
import org.rwnt.dsl.internal.rwnt.ImportStatement;
import org.rwnt.dsl.internal.syntax.Names;
import org.rwnt.dsl.internal.table.Column;
import org.rwnt.io.Diagnostic;
import org.rwnt.io.InputException;
import org.rwnt.io.internal.Suggestions;

/** Checks each {@code jobs from}, and has its table read. */
final class ImportValidator {
  private static final int MOST_IMPORTS = 100;

  private final Context context;
  private final Findings findings;
  private final @Nullable Path model;
  private final LoadOptions options;
  private final List<Import> imports = new ArrayList<>();
  private final Set<Column> defaulted = EnumSet.noneOf(Column.class);
  private int statements;
  private boolean complete = true;

  ImportValidator(
      Context context, @Nullable Path model, LoadOptions options, @Nullable JobDraft defaults) {
    this.context = context;
    this.model = model;
    this.options = options;
    findings = context.findings();
    if (defaults != null && defaults.release() != null) {
      defaulted.addAll(List.of(Column.RELEASE, Column.DUE));
    }
    if (defaults != null && defaults.duration() != null) {
      defaulted.add(Column.DURATION);
    }
  }

  /** The imports whose table was looked for. */
  List<Import> imports() {
    return List.copyOf(imports);
  }

  /** Whether every table was read, so that all names are known. */
  boolean isComplete() {
    return complete;
  }

  /** The jobs of the table; none if it cannot be read. */
  List<JobDraft> read(ImportStatement statement) {
    Place place = context.place(statement, IMPORT_STATEMENT__PATH);
    if (++statements == MOST_IMPORTS + 1) {
      String message = "the model imports more than the limit of " + MOST_IMPORTS + " tables";
      findings.error(place, Codes.MODEL_TOO_LARGE, message, "Join some of them.");
    }
    Optional<LoadOptions> settings = settings(statement);
    Optional<Path> table =
        statements > MOST_IMPORTS ? Optional.empty() : table(statement.getPath(), place);
    Optional<List<JobDraft>> jobs =
        table.flatMap(file -> settings.flatMap(chosen -> read(file, chosen, place)));
    table.ifPresent(file -> imports.add(new Import(statement, file, jobs.orElse(List.of()))));
    complete &= jobs.isPresent();
    return jobs.orElse(List.of());
  }

  private Optional<List<JobDraft>> read(Path table, LoadOptions settings, Place place) {
    try {
      Drafts drafts = Tables.read(table, settings, defaulted);
      drafts.diagnostics().forEach(findings::add);
      return Optional.of(drafts.jobs());
    } catch (InputException refused) {
      for (Diagnostic found : refused.diagnostics()) {
        if (found.isError() && found.line() == 0) {
          String message = "cannot import " + found.file() + ": " + found.message();
          findings.error(place, found.code(), message, found.hint().orElse(""));
        } else {
          findings.add(found);
        }
      }
      return Optional.empty();
    }
  }

  /** A path written on Windows, or retyped by a word processor, is found too. */
  private Optional<Path> table(String written, Place place) {
    try {
      Path exact = Path.of(written);
      if (ModelKind.find(exact).orElse(null) != ModelKind.TABLE) {
        String hint = "Jobs come from a file whose name ends in .csv, .tsv or .xlsx.";
        findings.error(place, Codes.BAD_IMPORT, quote(written) + " is not a table", hint);
      } else if (model == null && !exact.isAbsolute()) {
        String message = "cannot find " + quote(written) + ", because the model has no folder";
        findings.error(place, Codes.BAD_IMPORT, message, "Save the model, or give the full path.");
      } else {
        Path file = beside(exact);
        return Optional.of(
            Files.exists(file) ? file : beside(Path.of(Names.normal(written).replace('\\', '/'))));
      }
    } catch (InvalidPathException invalid) {
      String message = quote(written) + " is not a file name on this system";
      findings.error(place, Codes.BAD_IMPORT, message, invalid.getReason() + ".");
    }
    return Optional.empty();
  }

  private Path beside(Path table) {
    return model == null ? table : model.resolveSibling(table);
  }

  /** What the statement says goes before the caller's options. */
  private Optional<LoadOptions> settings(ImportStatement statement) {
    LoadOptions.Builder settings = options.toBuilder();
    if (statement.getSheet() != null) {
      settings.sheet(statement.getSheet());
    }
    Map<String, ImportSetting> seen = new HashMap<>();
    boolean sound = true;
    for (ImportSetting setting : statement.getSettings()) {
      String subject = apply(setting, settings);
      ImportSetting first = subject == null ? null : seen.putIfAbsent(subject, setting);
      if (subject != null && first != null) {
        context.repeated(
            Codes.REPEATED_CLAUSE,
            quote(subject) + " is given twice for this table",
            context.place(setting),
            context.place(first),
            "Remove one.");
      }
      sound &= subject != null && first == null;
    }
    return sound ? Optional.of(settings.build()) : Optional.empty();
  }

  /** Returns what the setting is about; null if that is unknown. */
  private @Nullable String apply(ImportSetting setting, LoadOptions.Builder settings) {
    if (setting instanceof DateOrderSetting dates) {
      boolean day = dates.getFirst().equals("day");
      settings.dateOrder(day ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
      return "dates";
    }
    if (setting instanceof DurationUnitSetting durations) {
      boolean hours = durations.getUnit().equals("h");
      settings.durationUnit(hours ? DurationUnit.HOURS : DurationUnit.MINUTES);
      return "durations";
    }
    if (setting instanceof DecimalMarkSetting decimal) {
      settings.decimalMark(
          decimal.getMark().equals("comma") ? DecimalMark.COMMA : DecimalMark.POINT);
      return "decimal";
    }
    ColumnSetting mapping = (ColumnSetting) setting;
    Optional<Column> column = Column.named(mapping.getColumn());
    if (column.isEmpty()) {
      unknownColumn(mapping);
      return null;
    }
    settings.column(column.get().header(), mapping.getHeader());
    return column.get().header();
  }

  private void unknownColumn(ColumnSetting mapping) {
    String name = mapping.getColumn();
    Diagnostic error =
        context
            .place(mapping, COLUMN_SETTING__COLUMN)
            .error(Codes.UNKNOWN_COLUMN, "there is no column " + quote(name));
    Optional<String> near = Suggestions.nearest(name, Column.headers());
    if (near.isPresent()) {
      findings.correctable(error.withHint("Did you mean " + quote(near.get()) + "?"), near.get());
    } else {
      String columns = String.join(", ", Column.headers());
      findings.add(
          error.withHint(
              "Your header goes after the \"=\", and before it one of " + columns + "."));
    }
  }
}
