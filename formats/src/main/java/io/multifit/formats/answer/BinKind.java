package io.multifit.formats.answer;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One kind of bin, in the input's units.
 *
 * @param size the capacity or, in a covering, the demand
 * @param count how many there are, if they are limited
 * @param price what each costs, if bins have prices
 */
public record BinKind(BigDecimal size, OptionalInt count, Optional<BigDecimal> price) {}
