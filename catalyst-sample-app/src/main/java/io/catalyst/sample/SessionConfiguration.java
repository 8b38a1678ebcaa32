package io.catalyst.sample;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.sql.DatabaseMetaData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.support.JdbcUtils;
import org.springframework.jdbc.support.MetaDataAccessException;
import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.support.SessionFlashMapManager;

/** Lets two requests of one browser, as after a double click, leave one notice between them. */
@Configuration(proxyBeanMethods = false)
class SessionConfiguration {
    /** Spring would keep both flashes for a page, and show the second on some later visit. */
    @Bean
    FlashMapManager flashMapManager() {
        SessionFlashMapManager flashes = new SessionFlashMapManager() {
            @Override
            protected void updateFlashMaps(
                    List<FlashMap> all, HttpServletRequest request, HttpServletResponse response) {
                Map<String, FlashMap> latest = new LinkedHashMap<>();
                all.forEach(flash -> latest.put(String.valueOf(flash.getTargetRequestPath()), flash));
                super.updateFlashMaps(new CopyOnWriteArrayList<>(latest.values()), request, response);
            }

            /** What was typed waits for the login, since only then does a page show its form. */
            @Override
            protected boolean isFlashMapForRequest(FlashMap flash, HttpServletRequest request) {
                return super.isFlashMapForRequest(flash, request)
                        && (!flash.containsKey("form") || request.getUserPrincipal() != null);
            }
        };
        flashes.setFlashMapTimeout(30 * 60); // What was typed may have to wait while its writer looks for a password.
        return flashes;
    }

    /** Spring Session's own statement fails if both add the same attribute. */
    @Bean
    SessionRepositoryCustomizer<JdbcIndexedSessionRepository> addOrReplace(DataSource database)
            throws MetaDataAccessException {
        return JdbcUtils.extractDatabaseMetaData(database, DatabaseMetaData::getDatabaseProductName)
                        .equals("H2")
                ? sessions ->
                        sessions.setCreateSessionAttributeQuery("merge into %TABLE_NAME%_ATTRIBUTES values (?, ?, ?)")
                : new PostgreSqlJdbcIndexedSessionRepositoryCustomizer();
    }
}
