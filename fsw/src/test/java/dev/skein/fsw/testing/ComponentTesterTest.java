package dev.skein.fsw.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.component.QueuedInput;
import dev.skein.fsw.component.QueuedOutput;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.Fields;
import dev.skein.fsw.packet.Packet;
import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.time.CycleRate;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ComponentTesterTest {
  private static final PacketKind<Amount> COIN =
      new PacketKind<>(Apids.SENSORS, "coin", "", Amount::new);
  private static final PacketKind<Amount> RECEIPT =
      new PacketKind<>(Apids.ACTUATORS, "receipt", "", Amount::new);

  static final class Amount implements Packet {
    double value;

    @Override
    public void layout(Fields fields) {
      value = fields.real("value", "", value);
    }
  }

  /** Has one of each declaration. */
  static final class Till extends Component {
    final Input<Amount> sale = input("sale", Amount::new);
    final QueuedInput<Amount> cheques = queuedInput("cheques");
    final Output<Amount> balance = output("balance", Amount::new);
    final QueuedOutput<Amount> entries = queuedOutput("entries", 2, Amount::new);
    Consumer<Cycle> extra = cycle -> {};
    private final QueuedInput<Amount> coins = receive(COIN, 4);
    private final PacketOutput<Amount> receipt = send(RECEIPT);
    private final Parameter exchange = parameter("exchange", "", 1, 0, 10, "");
    private final Retained total = retainedNumber("total", 0);
    private final Channel age = channel("age", "", "");
    private final Event lost = warning("books-lost", "The books are lost");

    Till() {
      Argument amount = Argument.integer("amount", 0, 100);
      command("pay", "", command -> pay(command.integer(amount)), amount);
      onMemoryLost(lost::raise);
    }

    private Outcome pay(int amount) {
      if (total.get() < 100 / amount) {
        return Outcome.rejected("too poor");
      }
      total.set(total.get() - amount);
      return Outcome.ACCEPTED;
    }

    @Override
    protected void step(Cycle cycle) {
      age.set((double) sale.age());
      if (sale.isFresh()) {
        enter(sale.latest());
      }
      for (Amount cheque = cheques.poll(); cheque != null; cheque = cheques.poll()) {
        enter(cheque);
      }
      for (Amount coin = coins.poll(); coin != null; coin = coins.poll()) {
        enter(coin);
      }
      extra.accept(cycle);
    }

    private void enter(Amount amount) {
      total.set(total.get() + exchange.get() * amount.value);
      entries.append().value = amount.value;
      balance.write().value = total.get();
      receipt.packet().value = total.get();
      receipt.send();
    }
  }

  private final ComponentTester<Till> test = ComponentTester.of(Till::new);
  private final Object[] kept = new Object[1];

  private static Throwable assertFails(String words, Executable check) {
    Throwable failure = assertThrows(Throwable.class, check);
    assertTrue(failure.toString().contains(words), failure.toString());
    return failure;
  }

  @Test
  void everyKindOfInputArrivesInTheNextStep() {
    test.input(c -> c.sale).value = 1;
    test.enqueue(c -> c.cheques, new Amount()).value = 20;
    test.enqueue("cheques", new Amount()).value = 300;
    test.receive(COIN).value = 4000;
    test.parameter("exchange", 2).step();
    assertEquals(8642, test.output(c -> c.balance).value);
    assertEquals(
        List.of(2.0, 42.0, 642.0, 8642.0), test.sent(RECEIPT).stream().map(r -> r.value).toList());
    assertFails("till.entries overflowed, and lost 2", () -> test.dequeue(c -> c.entries));
  }

  @Test
  void aSampledInputIsFreshOnceAndThenAges() {
    var slow = ComponentTester.of(Till::new, new CycleRate(50), 5).run(1);
    slow.input("sale", Amount.class).value = 7;
    assertTrue(slow.step().assertChannel("age", 0, 0).wrote(c -> c.balance));
    assertEquals(7, slow.dequeue(c -> c.entries).get(0).value);
    assertFalse(slow.skip(2).step().assertChannel("age", 15, 0).wrote(c -> c.balance));
    assertEquals(List.of(), slow.dequeue(c -> c.entries));
    assertEquals(1.4, slow.time());
    slow.blankInput("sale");
    slow.step().assertChannel("age", (double) Long.MAX_VALUE, 0);
  }

  @Test
  void aRestartKeepsRetainedNumbersAndParametersUnlessTheMemoryIsLost() {
    test.receive(COIN).value = 10;
    test.parameter("exchange", 3).step().command("pay amount=5").step().restart();
    test.receive(COIN).value = 1;
    assertEquals(28, test.step().assertEvents().lastSent(RECEIPT).value);
    test.restartWithMemoryLost().receive(COIN).value = 1;
    assertEquals(1, test.step().assertEvents("books-lost").lastSent(RECEIPT).value);
    test.clearHistory().receive(COIN).value = Double.NaN;
    test.step().assertEvents("malformed-packet");
  }

  @Test
  void eachCheckCanFail() {
    test.assertRejected("pay amount=5", "poor");
    assertFails("was rejected: too poor", () -> test.command("pay amount=5").step());
    assertFails("but it was 'too poor'", () -> test.assertRejected("pay amount=5", "closed"));
    assertFails("but got []", () -> test.assertEvents("books-lost"));
    assertFails("but it is", () -> test.assertChannel("age", 3, 1));
    assertFails("till.balance has not been written", () -> test.output(c -> c.balance));
    assertFails("has sent no receipt", () -> test.lastSent(RECEIPT));
    assertFails("did you mean 'pay'", () -> test.command("pey"));
    assertFails("did you mean 'sale'", () -> test.input("sail", Amount.class));
    assertFails("receives no receipt", () -> test.receive(RECEIPT));
  }

  @Test
  void anExceptionInAHandlerOrAStepFailsTheTest() {
    assertFails("threw java.lang.Arithmetic", () -> test.assertRejected("pay amount=0", ""));
    test.component().extra = cycle -> List.of().iterator().next();
    assertInstanceOf(RuntimeException.class, assertFails("in cycle 1", test::step).getCause());
  }

  @Test
  void allocationOnceASecondIsCaughtAndOneOffWorkIsNot() {
    test.component().extra = cycle -> kept[0] = cycle.number() == 700 ? new byte[9] : kept;
    test.assertNoAllocation(() -> test.receive(COIN).value = 1);
    test.component().extra = cycle -> kept[0] = cycle.isMultipleOf(10) ? new byte[9] : kept;
    assertFails("The steps of till allocate", test::assertNoAllocation);
  }
}
