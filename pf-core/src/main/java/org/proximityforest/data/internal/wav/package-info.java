/** Sound and vibration in WAV files. */
@NullMarked
package org.proximityforest.data.internal.wav;

import org.jspecify.annotations.NullMarked;
