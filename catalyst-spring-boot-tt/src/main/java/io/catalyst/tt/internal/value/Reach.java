package io.catalyst.tt.internal.value;

import java.lang.reflect.Proxy;
import java.net.URI;
import java.security.Principal;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Says which Java types a template may reach. Of the JDK it may reach only the listed values. Other libraries are named
 * by text, so that the engine needs none of them.
 */
public final class Reach {
    private static final List<Class<?>> JDK_VALUES = List.of(
            Number.class,
            Enum.class,
            Date.class,
            Calendar.class,
            TimeZone.class,
            Locale.class,
            Currency.class,
            UUID.class,
            URI.class,
            Map.Entry.class,
            Principal.class,
            Throwable.class);

    /** Neither these nor their subtypes are values: they lead to code, files, the network or the container. */
    private static final Pattern BARRED = Pattern.compile("""
            java\\.lang\\.(Class|ClassLoader|Module|ModuleLayer|Package|Thread|ThreadGroup|Runtime|Process\\w*)
            | java\\.lang\\.(invoke\\..*|reflect\\.(Type|Member|AnnotatedElement|InvocationHandler))
            | java\\.io\\.(File|RandomAccessFile|InputStream|OutputStream|Reader|Writer)
            | java\\.nio\\.(file\\.(Path|FileSystem|DirectoryStream)|channels\\.Channel)
            | java\\.net\\.(URLConnection|Socket|http\\.HttpClient) | java\\.util\\.concurrent\\.Executor
            | java\\.sql\\.(Connection|Statement) | javax\\.(sql\\.DataSource|naming\\.Context|script\\..*)
            | jakarta\\.servlet\\.(Servlet(Context|Config|Request|Response)|RequestDispatcher|AsyncContext|http\\.Part)
            | jakarta\\.(el\\..*|persistence\\.EntityManager(Factory)?)
            | (tools|com\\.fasterxml)\\.jackson\\.databind\\.(Object(Mapper|Reader|Writer)|JavaType)
            | org\\.springframework\\.(beans\\.factory\\.(Bean|Object)Factory|core\\.io\\.Resource(Loader)?
                |core\\.env\\.Property(Resolver|Source)|web\\.servlet\\.View(Resolver)?)
            """, Pattern.COMMENTS);

    /** An application's class may extend these, as a proxy does, but what they declare is not the application's. */
    private static final Pattern PLUMBING = Pattern.compile("""
            (org\\.springframework\\.(aop|beans|boot|cglib|core|expression|jdbc|jndi|objenesis|orm|scripting|transaction
                |web\\.(client|context|reactive\\.function\\.client|servlet\\.support))
            | org\\.hibernate\\.(bytecode|engine|internal|metamodel|proxy)
            | org\\.apache\\.(catalina|coyote|tomcat) | org\\.eclipse\\.jetty | io\\.undertow
            | org\\.(aopalliance|aspectj) | net\\.bytebuddy | javassist | groovy\\.lang | kotlin\\.reflect)\\..*
            | org\\.springframework\\.context\\.\\w+Aware
            """, Pattern.COMMENTS);

    private static final ClassValue<Boolean> VALUES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return !isBarred(type)
                    && (Proxy.isProxyClass(type) || isJdkValue(type) || !(isJdk(type) || isPlumbing(type)));
        }
    };

    private Reach() {}

    /** Returns whether a template sees an object of this class. Any other is undefined. */
    static boolean isValue(Class<?> type) {
        return VALUES.get(type);
    }

    /** Returns whether no object of this type can be a value, whatever its class. */
    public static boolean isBarred(Class<?> type) {
        return lineage(type).stream()
                .anyMatch(each -> BARRED.matcher(each.getName()).matches());
    }

    public static boolean isPlumbing(Class<?> type) {
        return PLUMBING.matcher(type.getName()).matches();
    }

    public static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
    }

    /** Returns whether this is one of the JDK's listed values, or extends one. */
    public static boolean isJdkValue(Class<?> type) {
        return type.getPackageName().equals("java.time")
                || JDK_VALUES.stream().anyMatch(each -> each.isAssignableFrom(type));
    }

    /** Returns a type, and then all that it extends or implements. */
    public static Set<Class<?>> lineage(Class<?> type) {
        Set<Class<?>> all = new LinkedHashSet<>();
        all.add(type);
        if (type.getSuperclass() != null) {
            all.addAll(lineage(type.getSuperclass()));
        }
        for (Class<?> each : type.getInterfaces()) {
            all.addAll(lineage(each));
        }
        return all;
    }
}
