server:
  address: 127.0.0.1
  tomcat:
    # Browsers send these three unescaped in a query, and Tomcat would answer 400.
    relaxed-query-chars: ["[", "]", "|"]
    # Reads a refused upload to its end. Otherwise the browser sees a broken connection, and not the error page.
    max-swallow-size: -1

spring:
  # An embedded H2 database, unless spring.datasource.url names another.
  sql.init: { mode: always, encoding: UTF-8 }
  session.jdbc.initialize-schema: always
  # Far above a cover's limit, which the action checks, so that it can give the form back with its text.
  servlet.multipart: { max-file-size: 250MB, max-request-size: 250MB }
  # DEMO LOGIN, shown on the login page. Replace it before the application leaves this machine.
  security.user: { name: demo, password: demo }

# Said outright, since springdoc warns of an API description that is open by default.
springdoc: { api-docs.enabled: true, swagger-ui.enabled: true }

catalyst:
  warnings.fail: true
  default-view: HTML
  json:
    expose_stash: [book, reviews]
  json-views:
    JSONP: { allow_callback: 1, expose_stash: [titles] }
