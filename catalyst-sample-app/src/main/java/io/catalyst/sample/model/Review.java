package io.catalyst.sample.model;

/** A reader's review of a book. */
public record Review(long id, String reader, int stars, String remark) {}
