package io.catalyst.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerBeanTests {

    @ParameterizedTest
    @CsvSource({
        "app.web,BooksController,books",
        "app.controller,BookShelves,bookshelves",
        "app.controller.admin.staff,UsersController,admin/staff/users",
        "app.controller,RootController,''",
        "app.controller.admin,Root,admin"
    })
    void theNamespaceComesFromTheClassName(String packageName, String className, String namespace) {
        assertThat(ControllerBean.defaultNamespace(packageName, className)).isEqualTo(namespace);
    }
}
