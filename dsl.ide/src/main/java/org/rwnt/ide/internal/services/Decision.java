package org.rwnt.ide.internal.services;

/** What a solve decided for the job, or the imported jobs, whose name ends at an offset. */
public record Decision(int offset, String label, String detail) {}
