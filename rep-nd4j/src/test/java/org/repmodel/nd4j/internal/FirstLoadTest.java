package org.repmodel.nd4j.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Runs in a JVM of its own, in which Nd4j has not yet been loaded. */
class FirstLoadTest {
    @Test
    void loadsOnAThreadWhoseClassLoaderDoesNotSeeThePlugin() {
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            double[][] product = new BlasAccelerator().multiply(new double[][] {{1, 2}}, new double[][] {{3}, {4}});
            assertThat(product[0]).containsExactly(1 * 3 + 2 * 4);
            assertThat(thread.getContextClassLoader()).isSameAs(ClassLoader.getPlatformClassLoader());
        } finally {
            thread.setContextClassLoader(original);
        }
    }
}
