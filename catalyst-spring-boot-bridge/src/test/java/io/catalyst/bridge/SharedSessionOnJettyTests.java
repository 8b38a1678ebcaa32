package io.catalyst.bridge;

class SharedSessionOnJettyTests extends SharedSessionTests {

    @Override
    boolean onJetty() {
        return true;
    }
}
