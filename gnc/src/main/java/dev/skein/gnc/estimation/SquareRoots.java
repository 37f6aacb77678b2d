package dev.skein.gnc.estimation;

import org.ejml.data.DMatrixRMaj;

/** Sums of covariances that are held as square roots. */
final class SquareRoots {
  private SquareRoots() {}

  /**
   * Replaces a lower triangle T by the one whose square is T T' + B B', and destroys B. It is a QR
   * decomposition that skips the triangle's zeros and accepts a singular sum, which EJML's do not.
   * T's diagonal must not be negative, and stays so.
   */
  static void absorb(DMatrixRMaj triangle, DMatrixRMaj block) {
    int size = triangle.numRows;
    int width = block.numCols;
    double[] t = triangle.data;
    double[] b = block.data;
    for (int pivot = 0; pivot < size; pivot++) {
      int pivotRow = pivot * width;
      double square = dot(b, pivotRow, pivotRow, width);
      if (square == 0) {
        continue;
      }
      // Householder's reflection in (head, B's pivot row), with the new column's sign reversed.
      double diagonal = t[pivot * size + pivot];
      double norm = Math.sqrt(diagonal * diagonal + square);
      double head = diagonal + norm;
      double scale = 1 / (norm * head);
      t[pivot * size + pivot] = norm;
      for (int i = pivot + 1; i < size; i++) {
        int row = i * width;
        double element = t[i * size + pivot];
        double share = scale * (head * element + dot(b, pivotRow, row, width));
        t[i * size + pivot] = share * head - element;
        for (int k = 0; k < width; k++) {
          b[row + k] -= share * b[pivotRow + k];
        }
      }
    }
  }

  /** The product of two runs of one array. */
  static double dot(double[] data, int first, int second, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += data[first + k] * data[second + k];
    }
    return sum;
  }
}
