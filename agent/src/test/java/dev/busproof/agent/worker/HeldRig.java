package dev.busproof.agent.worker;

import dev.busproof.engine.rig.Arrival;
import dev.busproof.engine.rig.OpenRig;
import dev.busproof.engine.rig.Rig;
import dev.busproof.engine.rig.RigDescription;
import dev.busproof.virtual.ReferenceDevice;
import dev.busproof.virtual.VirtualRig;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;

/** The virtual router, held up with its first connection open until the test or a cancel lets it go on. */
final class HeldRig implements Rig {
    final CountDownLatch held = new CountDownLatch(1);
    final CountDownLatch released = new CountDownLatch(1);
    final CountDownLatch closed = new CountDownLatch(1);
    final AtomicInteger opened = new AtomicInteger();

    private final String name;
    private final Rig router = VirtualRig.of(ReferenceDevice.IP_ROUTER);

    HeldRig(String name) {
        this.name = name;
    }

    @Override
    public RigDescription description() {
        RigDescription plain = router.description();
        return new RigDescription(name, "", plain.device(), true, true, plain.equipment(), Map.of(), Map.of());
    }

    @Override
    public OpenRig open(long seed) {
        opened.incrementAndGet();
        OpenRig open = router.open(seed);

        return (OpenRig) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {OpenRig.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("wake")) {
                        released.countDown();
                    } else if (method.getName().equals("close")) {
                        closed.countDown();
                    }
                    try {
                        return holdAtConnectResponse(method.invoke(open, arguments));
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                });
    }

    private Object holdAtConnectResponse(Object result) throws InterruptedException {
        if (result instanceof Optional<?> optional
                && optional.orElse(null) instanceof Arrival.Data datagram
                && datagram.octets().toHex().startsWith("06100206")) {
            held.countDown();
            released.await();
        }
        return result;
    }
}
