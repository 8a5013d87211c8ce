package org.rwnt.ide.internal.services;

/**
 * A place where a job or a group is named.
 *
 * @param name without quotation marks
 * @param declaration whether this is a job's own statement, or the first clause to name a group
 */
public record Mention(String name, boolean group, Span span, boolean declaration) {
  boolean namesTheSameAs(Mention other) {
    return group == other.group && name.equals(other.name);
  }
}
