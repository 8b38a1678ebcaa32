package io.catalyst.sample.model;

import java.util.List;

/** One page of a search. Pages are numbered from 1. */
public record Page(List<Book> books, int number, int pages, int total) {}
