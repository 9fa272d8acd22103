/** The envelope and the fields of model files. */
@NullMarked
package org.proximityforest.internal.modelfile;

import org.jspecify.annotations.NullMarked;
