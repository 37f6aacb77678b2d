import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketException;
import org.yamcs.tctm.UdpTmDataLink;

/** Yamcs's UDP telemetry link listens on every interface, and has no option to do otherwise. */
public final class LoopbackTmLink extends UdpTmDataLink {
  @Override
  public void doEnable() throws SocketException {
    tmSocket = new DatagramSocket(port, InetAddress.getLoopbackAddress());
    tmSocket.setReceiveBufferSize(1 << 22);
    new Thread(this, getName()).start();
  }
}
