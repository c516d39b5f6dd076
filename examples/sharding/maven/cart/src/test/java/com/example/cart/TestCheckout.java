package com.example.cart;

import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

@Suite
@SelectClasses(PaymentCheck.class)
class TestCheckout {}
