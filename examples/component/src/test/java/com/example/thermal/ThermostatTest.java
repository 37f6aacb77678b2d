package com.example.thermal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.thermal.Thermostat.Heating;
import com.example.thermal.Thermostat.Temperature;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Executive;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.RateGroup;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.time.CycleRate;
import org.junit.jupiter.api.Test;

class ThermostatTest {
  /** Cools towards 250 K, unless it is heated. */
  private static final class Panel extends Component {
    final Input<Heating> heating = input("heating", Heating::new);
    final Output<Temperature> temperature = output("temperature", Temperature::new);
    double kelvin = 270;

    @Override
    protected void step(Cycle cycle) {
      double heat = heating.hasValue() && heating.latest().on ? 1 : 0;
      kelvin += (heat - (kelvin - 250) / 100) * cycle.period();
      temperature.write().kelvin = kelvin;
    }
  }

  @Test
  void holdsThePanelNearItsTarget() {
    Topology.Builder topology = Topology.at(new CycleRate(10));
    RateGroup thermal = topology.group("thermal", 1, 0, 0.5);
    Panel panel = thermal.add(new Panel());
    Thermostat thermostat = thermal.add(new Thermostat());
    topology.connect(panel.temperature, thermostat.temperature);
    topology.connectDelayed(thermostat.heating, panel.heating);

    Executive executive = new Executive(topology.build());
    FrameWriter input = new FrameWriter();
    FrameWriter output = new FrameWriter();
    for (long cycle = 0; cycle < 3000; cycle++) {
      Frame sensors = input.begin(Frame.INPUT, 0, 0, cycle).finish();
      executive.run(cycle, sensors, output.begin(Frame.OUTPUT, 0, 0, cycle));
      if (cycle > 1000) {
        assertEquals(293, panel.kelvin, 1.1);
      }
    }
  }
}
