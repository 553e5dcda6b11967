package org.millrace.itests.fuzz;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.millrace.api.ModuleFactory;
import org.millrace.api.ModuleType;
import org.millrace.api.control.Pipeline;
import org.millrace.api.control.Survey;

/** Makes the bundles' components from the class path, without a framework. */
record Components(String folder) {
    private static final String FACTORY = "_Factory";

    /** The classes of the components whose names end so. */
    List<String> named(String ending, String... bundles) throws IOException {
        List<String> names = new ArrayList<>();
        for (String bundle : bundles) {
            try (JarFile jar = new JarFile(folder + "/" + bundle + ".jar")) {
                String all = jar.getManifest().getMainAttributes().getValue("Service-Component");
                for (String component : all.split(",", -1)) {
                    names.add(component.strip().replaceAll("^OSGI-INF/|\\.xml$", ""));
                }
            }
        }
        return names.stream().filter(name -> name.endsWith(ending)).toList();
    }

    /** An engine that knows the camera modules but prepares none, so that no input can open a file or a socket. */
    Pipeline cameraTypes() throws IOException, ReflectiveOperationException {
        Class<?> observer = Class.forName("org.millrace.core.SteppedEngine$Observer");
        Object engine = make("org.millrace.core.SteppedEngine", proxy(observer, (proxy, method, values) -> List.of()));
        for (String name : named(FACTORY, "files", "vision.filters", "vision.frames", "vision.network")) {
            ModuleType type = Class.forName(name.replace(FACTORY, "")).getAnnotation(ModuleType.class);
            engine.getClass()
                    .getMethod("install", String.class, ModuleFactory.class)
                    .invoke(engine, type.name(), make(name));
        }
        Object pipeline = engine.getClass().getMethod("pipeline").invoke(engine);
        return proxy(Pipeline.class, (proxy, method, values) -> {
            try {
                return method.getName().equals("check")
                        ? new Survey(Map.of(), List.of())
                        : method.invoke(pipeline, values);
            } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
            }
        });
    }

    static Object make(String name, Object... arguments) throws ReflectiveOperationException {
        return Class.forName(name).getConstructors()[0].newInstance(arguments);
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
