package io.catalyst.tt.internal.value;

/**
 * A list or map of the application's, as a template sees it. Other threads may share it, so a template that changes it
 * changes a copy, which lasts for the page.
 */
interface Borrowed {
    Object source();
}
