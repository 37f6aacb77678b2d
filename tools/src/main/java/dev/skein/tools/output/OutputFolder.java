package dev.skein.tools.output;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One command's hold on the folder that it writes in. It says what it means to write and replace,
 * makes its files among the {@link #drafts}, and {@link #publish}es them when it has begun. Until
 * then the folder is as it was. A file that is open goes on growing under its new name.
 *
 * <p>A refusal is a {@link SettingsException}. Any thread may call it.
 */
@Internal
public final class OutputFolder implements Closeable {
  /** The file that makes a folder a campaign's. */
  public static final String JOURNAL = "journal.jsonl";

  private static final String SCENARIO = "scenario.yaml";
  private static final String DRAFTS = ".skein-drafts-";
  private static final Pattern DRAFTS_IN_PATH = Pattern.compile("\\.skein-drafts-\\d+/");
  private static final int MOST_COMMANDS = 1000;

  /** Skein's own bookkeeping, and what a computer remembers, are not results. */
  private static final Pattern NO_RESULT =
      Pattern.compile("\\.skein-(lock|manifest|drafts-\\d+)|.+\\.memory(\\..*)?");

  /** A lock's name that no file can have. */
  private static final String RENEWAL = "/renewal";

  private final Path folder;
  private final Author author;
  private final FolderLock lock;
  private final Inventory inventory;
  private final Set<String> reserved = new TreeSet<>();
  private final Set<String> replaceable = new TreeSet<>();
  private final Map<String, WrittenFile> superseded = new TreeMap<>();
  private final Set<String> growing = new TreeSet<>();
  private Optional<Path> drafts = Optional.empty();
  private boolean begun;
  private boolean removeIfEmpty;

  private OutputFolder(Path folder, Author author) throws IOException {
    this.folder = folder;
    this.author = author;
    lock = new FolderLock(folder);
    inventory = new Inventory(folder);
  }

  /** Locks a folder that exists, until this is closed or the process ends. */
  public static OutputFolder open(Path folder, Author author) throws IOException {
    OutputFolder opened = new OutputFolder(folder, author);
    try {
      opened.lock.inTurn(opened::enter);
      return opened;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  /** The same text, with each draft called by the name that the user knows. */
  public static String withFinalNames(String text) {
    return DRAFTS_IN_PATH.matcher(text).replaceAll("");
  }

  public Path path() {
    return folder;
  }

  /** Where this command makes its files. */
  public Path drafts() {
    return drafts.orElseThrow();
  }

  /** For a folder that was made for this command, and is of no use if that never begins. */
  public void removeIfLeftEmpty() {
    removeIfEmpty = true;
  }

  /** The names of all that is here, be it Skein's or the user's, except what is never a result. */
  public List<String> contents() throws IOException {
    return Inventory.namesIn(folder).stream()
        .filter(NO_RESULT.asMatchPredicate().negate())
        .toList();
  }

  /** Refuses a campaign's folder, whose report and scenario are not a single run's. */
  public void refuseCampaign() {
    if (inventory.exists(JOURNAL)) {
      throw refusal(folder, "is a campaign's folder; choose another --out");
    }
  }

  /**
   * For a new run: refuses a folder that holds anything, unless {@code force}d, and then has {@link
   * #publish} remove the earlier results, so that none of them passes for a new one.
   */
  public synchronized void renew(Collection<String> names, boolean force) throws IOException {
    if (author != Author.CAMPAIGN) {
      refuseCampaign();
    }
    lock.inTurn(
        () -> {
          inventory.refresh();
          if (!author.isAlone() && !lock.take(RENEWAL)) {
            throw busy();
          }
          if (!force && !contents().isEmpty()) {
            throw refusal(
                folder,
                "is not empty; choose another --out, or add --force to replace its results");
          }
        });
    // The scenario may be the very one being flown, so it goes only to make way for another.
    supersede(
        inventory.files().entrySet().stream()
            .filter(file -> file.getValue().author() != Author.EXPORT)
            .map(Map.Entry::getKey)
            .filter(name -> !name.equals(SCENARIO))
            .toList());
    reserve(names, force);
  }

  /** Whether a bench is here that replaces the earlier results when its run begins. */
  public synchronized boolean isBeingRenewed() throws IOException {
    return lock.ask(() -> lock.isTaken(RENEWAL));
  }

  /** Has {@link #publish} remove these files. It refuses one that is not Skein's to remove. */
  public synchronized void supersede(Collection<String> names) throws IOException {
    lock.inTurn(
        () -> {
          inventory.refresh();
          for (String name : names) {
            WrittenFile file = inventory.files().get(name);
            if (file != null && file.growing() && isAnothers(name)) {
              throw busy();
            }
            checkReplaceable(name, true);
            if (file != null) {
              superseded.put(name, file);
            }
          }
        });
  }

  /**
   * Keeps these names for this command. It refuses one that is taken, unless told to {@code
   * replace} a file that Skein wrote and nobody has changed.
   */
  public synchronized void reserve(Collection<String> names, boolean replace) throws IOException {
    lock.inTurn(
        () -> {
          inventory.refresh();
          for (String name : names) {
            if (!take(name)) {
              throw busy();
            }
            checkReplaceable(name, replace);
            if (replace) {
              replaceable.add(name);
            }
          }
        });
  }

  /** As {@link #reserve}, but it says whether it could, and refuses nothing. */
  public synchronized boolean tryReserve(Collection<String> names, boolean replace)
      throws IOException {
    return lock.ask(
        () -> {
          inventory.refresh();
          for (String name : names) {
            if (isAnothers(name)
                || (inventory.exists(name) && !(replace && inventory.isUnchanged(name)))) {
              return false;
            }
          }
          for (String name : names) {
            take(name);
          }
          if (replace) {
            replaceable.addAll(names);
          }
          return true;
        });
  }

  /** Who wrote a file that is here, if Skein did. */
  public synchronized Optional<Author> authorOf(String name) {
    return Optional.ofNullable(inventory.files().get(name)).map(WrittenFile::author);
  }

  /** Takes a file for this command's own, on evidence that only the command has. */
  public synchronized void recognise(String name) throws IOException {
    if (authorOf(name).isEmpty()
        && Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      inventory.recognise(name, author);
    }
  }

  /** Takes up a file that is here, to add to it. */
  public synchronized void resume(String name) throws IOException {
    lock.inTurn(
        () -> {
          inventory.refresh();
          inventory.files().put(name, WrittenFile.of(folder.resolve(name), author, true));
          inventory.save(drafts());
          growing.add(name);
        });
  }

  /** Reserves and publishes finished drafts, for a command that has no beginning to wait for. */
  public synchronized void publishAll(boolean replace) throws IOException {
    List<String> names = Inventory.namesIn(drafts());
    for (String name : names) {
      // Nothing is lost by replacing a file with its equal.
      Path present = folder.resolve(name);
      if (Files.isRegularFile(present) && Files.mismatch(present, drafts().resolve(name)) < 0) {
        recognise(name);
      }
    }
    reserve(names, replace);
    publish();
  }

  /** Moves the drafts, which are finished, into the folder, and removes what they supersede. */
  public void publish() throws IOException {
    publish(name -> false);
  }

  /** The first call publishes the drafts, of which the {@code open} ones will go on growing. */
  public synchronized void begin(Predicate<String> open) throws IOException {
    if (!begun) {
      publish(open);
      begun = true;
    }
  }

  private synchronized void publish(Predicate<String> open) throws IOException {
    Map<String, WrittenFile> fresh = new TreeMap<>();
    for (String name : Inventory.namesIn(drafts())) {
      fresh.put(name, WrittenFile.of(drafts().resolve(name), author, open.test(name)));
    }
    lock.inTurn(() -> swapIn(fresh));
    fresh.keySet().stream().filter(open).forEach(growing::add);
  }

  /** Lists the grown files as they are, discards what was never published, and unlocks. */
  @Override
  public synchronized void close() throws IOException {
    try (lock) {
      if (drafts.isPresent()) {
        try {
          seal();
        } finally {
          discard(drafts());
          drafts = Optional.empty();
        }
      }
    }
    if (removeIfEmpty && Inventory.namesIn(folder).isEmpty()) {
      Files.delete(folder);
    }
  }

  private void enter() throws IOException {
    for (String name : Inventory.namesIn(folder)) {
      if (DRAFTS_IN_PATH.matcher(name + "/").matches() && !lock.isTaken(name)) {
        // Its command was killed before it began.
        discard(folder.resolve(name));
      }
    }
    drafts = Optional.of(Files.createDirectory(folder.resolve(takeSeat())));
    inventory.refresh();
    inventory.recogniseUnlisted();
  }

  private String takeSeat() throws IOException {
    for (int seat = 1; seat <= (author.isAlone() ? 1 : MOST_COMMANDS); seat++) {
      if (author.isAlone() ? lock.takeAll() : lock.take(DRAFTS + seat)) {
        return DRAFTS + seat;
      }
    }
    throw busy();
  }

  /** In an order that a kill at any point leaves no file of Skein's out of the manifest. */
  private void swapIn(Map<String, WrittenFile> fresh) throws IOException {
    inventory.refresh();
    Set<String> going = new TreeSet<>(fresh.keySet());
    // A computer that shares the folder may have replaced its own file already.
    superseded
        .entrySet()
        .removeIf(old -> !old.getValue().equals(inventory.files().get(old.getKey())));
    going.addAll(superseded.keySet());
    for (String name : going) {
      checkReplaceable(name, replaceable.contains(name) || superseded.containsKey(name));
    }
    for (String name : going) {
      Files.deleteIfExists(folder.resolve(name));
      inventory.files().remove(name);
    }
    superseded.clear();
    inventory.files().putAll(fresh);
    inventory.save(drafts());
    for (String name : fresh.keySet()) {
      Files.move(drafts().resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    lock.release(RENEWAL);
  }

  private void seal() throws IOException {
    Map<String, WrittenFile> grown = new TreeMap<>();
    for (String name : growing) {
      if (Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        grown.put(name, WrittenFile.of(folder.resolve(name), author, false));
      }
    }
    if (!grown.isEmpty()) {
      lock.inTurn(
          () -> {
            inventory.refresh();
            inventory.files().putAll(grown);
            inventory.save(drafts());
          });
    }
  }

  private void checkReplaceable(String name, boolean replace) throws IOException {
    if (!inventory.exists(name)) {
      return;
    }
    Path file = folder.resolve(name);
    if (!inventory.isUnchanged(name)) {
      String what =
          inventory.files().containsKey(name)
              ? "has been changed since Skein wrote it"
              : "is not known to be as Skein wrote it";
      throw refusal(file, what + ", and would be lost; move it away, or choose another --out");
    }
    if (!replace) {
      throw refusal(file, "exists; choose another --out, or add --force to replace it");
    }
  }

  private boolean take(String name) throws IOException {
    return author.isAlone() || reserved.contains(name) || (lock.take(name) && reserved.add(name));
  }

  private boolean isAnothers(String name) throws IOException {
    return !author.isAlone() && !reserved.contains(name) && lock.isTaken(name);
  }

  private SettingsException busy() {
    String other = inventory.exists(JOURNAL) ? "campaign" : "run";
    return refusal(
        folder, "another " + other + " is writing here; wait for it, or choose another --out");
  }

  private static void discard(Path drafts) throws IOException {
    if (Files.isDirectory(drafts, LinkOption.NOFOLLOW_LINKS)) {
      for (String name : Inventory.namesIn(drafts)) {
        Files.delete(drafts.resolve(name));
      }
      Files.delete(drafts);
    }
  }

  private static SettingsException refusal(Path path, String problemAndRemedy) {
    return new Place(path.toString(), 0, "").error(problemAndRemedy);
  }
}
