package org.rwnt.model;

import java.time.LocalDateTime;

/** Ties a dated model's working minutes to the wall clock. */
public record Timeline(LocalDateTime origin) {}
