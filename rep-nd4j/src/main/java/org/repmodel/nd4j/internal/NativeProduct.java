package org.repmodel.nd4j.internal;

import org.bytedeco.javacpp.DoublePointer;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** A matrix product in native memory. Rows are stored as BLAS's columns, so it computes (AB)′ = B′A′. */
final class NativeProduct {
    private NativeProduct() {}

    static double[][] of(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right[0].length];
        try (INDArray a = transposed(left);
                INDArray b = transposed(right);
                INDArray c = allocate(product)) {
            Nd4j.gemm(b, a, c, false, false, 1, 0);
            DoublePointer memory = new DoublePointer(c.data().addressPointer());
            for (int i = 0; i < product.length; i++) {
                memory.position((long) i * product[i].length).get(product[i]);
            }
        }
        return product;
    }

    private static INDArray transposed(double[][] matrix) {
        INDArray array = allocate(matrix);
        DoublePointer memory = new DoublePointer(array.data().addressPointer());
        for (int i = 0; i < matrix.length; i++) {
            memory.position((long) i * matrix[i].length).put(matrix[i]);
        }
        return array;
    }

    /** Detached, so that it takes nothing from a workspace that the caller has open. */
    private static INDArray allocate(double[][] matrix) {
        return Nd4j.createUninitializedDetached(DataType.DOUBLE, 'f', matrix[0].length, matrix.length);
    }
}
