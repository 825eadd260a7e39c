package org.wavelets.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.VersionRange;
import org.osgi.framework.wiring.BundleWiring;

/** The installed bundles fit this KNIME, also in the parts that no other test runs. */
class LinkageTest {

    @ParameterizedTest
    @ValueSource(strings = {"org.wavelets.core", "org.wavelets.analysis", "org.wavelets.knime"})
    void everyClassLinks(String name) throws ClassNotFoundException {
        BundleWiring wiring = Platform.getBundle(name).adapt(BundleWiring.class);
        assertNotNull(wiring, name + " does not resolve");
        int ownClasses = BundleWiring.LISTRESOURCES_RECURSE | BundleWiring.LISTRESOURCES_LOCAL;
        List<String> files = List.copyOf(wiring.listResources("org/wavelets", "*.class", ownClasses));
        assertFalse(files.isEmpty());
        for (String file : files) {
            String className = file.replaceFirst("\\.class$", "").replace('/', '.');
            Class<?> type = Class.forName(className, true, wiring.getClassLoader());
            if (!Modifier.isAbstract(type.getModifiers())) {
                List<?> unimplemented = Stream.of(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .toList();
                assertEquals(List.of(), unimplemented, className);
            }
        }
    }

    @Test
    void rangesAdmitKnimeFrom58ToTheEndOf5() throws BundleException {
        List<ManifestElement> required = Stream.of(requirements(Platform.getBundle("org.wavelets.knime")))
                .filter(bundle -> bundle.getValue().startsWith("org.knime."))
                .toList();
        assertFalse(required.isEmpty());
        for (ManifestElement bundle : required) {
            VersionRange range = new VersionRange(bundle.getAttribute(Constants.BUNDLE_VERSION_ATTRIBUTE));
            assertTrue(range.includes(Platform.getBundle(bundle.getValue()).getVersion()), bundle.toString());
            assertEquals(new VersionRange("[5.8.0,6.0.0)"), range, bundle.toString());
        }
    }

    @Test
    void theLibraryUsesKnimesOwnCommonsMath() throws ClassNotFoundException {
        String name = "org.apache.commons.math3.special.Gamma";
        assertEquals(
                Platform.getBundle("org.knime.core.ui").loadClass(name),
                Platform.getBundle("org.wavelets.core").loadClass(name));
    }

    private static ManifestElement[] requirements(Bundle bundle) throws BundleException {
        return ManifestElement.parseHeader(
                Constants.REQUIRE_BUNDLE, bundle.getHeaders().get(Constants.REQUIRE_BUNDLE));
    }
}
