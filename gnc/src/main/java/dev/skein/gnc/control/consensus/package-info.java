/**
 * The consensus law and sliding observer of Wang, Zhao and You (2015). Start at {@code
 * ConsensusController}, which sums a {@code LinkFeedback} for each link and takes the position for
 * its feed-forward from {@code DistributedObserver}. {@code ConsensusLaw} has the keys and checks.
 */
package dev.skein.gnc.control.consensus;
