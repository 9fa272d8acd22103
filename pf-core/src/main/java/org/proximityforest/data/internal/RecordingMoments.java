package org.proximityforest.data.internal;

import java.util.Arrays;
import java.util.List;

/**
 * Gathers the moments of each channel of one recording. Its parts may order named channels
 * differently.
 */
public final class RecordingMoments {
  private List<String> names = List.of();
  private ChannelMoments[] moments = {};

  /** Adds a part, and returns the moments of its channels, in its own order. */
  public ChannelMoments[] add(double[][] channels, List<String> channelNames) {
    // Parts that do not fit together are refused elsewhere, with their place.
    if (channels.length != moments.length
        || ChannelNames.mismatch(names, channelNames).isPresent()) {
      names = channelNames;
      moments = new ChannelMoments[channels.length];
      Arrays.setAll(moments, c -> new ChannelMoments());
    }
    names = names.isEmpty() ? channelNames : names;
    ChannelMoments[] ordered = ChannelNames.inOrder(channelNames, names, moments);
    for (int c = 0; c < channels.length; c++) {
      ordered[c].add(channels[c]);
    }
    return ordered;
  }
}
