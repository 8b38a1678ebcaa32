package io.catalyst.sample.model;

/** A book in the catalogue. */
public record Book(long id, String title, String author, int published, boolean hasCover) {}
