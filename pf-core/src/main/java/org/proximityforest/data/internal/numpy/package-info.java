/** Reading NumPy's {@code .npy} and {@code .npz} files. */
@NullMarked
package org.proximityforest.data.internal.numpy;

import org.jspecify.annotations.NullMarked;
