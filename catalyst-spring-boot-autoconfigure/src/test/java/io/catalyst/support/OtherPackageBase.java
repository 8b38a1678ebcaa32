package io.catalyst.support;

import io.catalyst.annotation.Local;

/** Has an action that no proxy in another package can override. */
public abstract class OtherPackageBase {

    @Local
    void inherited() {}
}
