package v2x.control.stability;

/** An immutable complex number, so that a transfer function reads like its formula. EJML's is a mutable holder. */
public record Complex(double re, double im) {
    static final Complex ZERO = new Complex(0, 0);
    static final Complex ONE = new Complex(1, 0);

    static Complex polar(double modulus, double angleRad) {
        return new Complex(modulus * StrictMath.cos(angleRad), modulus * StrictMath.sin(angleRad));
    }

    Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    Complex plus(double real) {
        return new Complex(re + real, im);
    }

    Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex times(double real) {
        return new Complex(re * real, im * real);
    }

    Complex over(Complex other) {
        return times(other.conjugate()).times(1 / (other.re * other.re + other.im * other.im));
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    Complex power(int exponent) {
        Complex result = ONE;
        Complex square = this;
        for (int rest = exponent; rest > 0; rest >>= 1) {
            result = (rest & 1) == 1 ? result.times(square) : result;
            square = square.times(square);
        }
        return result;
    }

    /** The transfer function of a delay, e^(-s T), at this s. */
    Complex delay(double delayS) {
        return delayS == 0 ? ONE : polar(StrictMath.exp(-re * delayS), -im * delayS);
    }

    Complex log() {
        return new Complex(StrictMath.log(abs()), angleRad());
    }

    double abs() {
        return Math.sqrt(re * re + im * im);
    }

    double angleRad() {
        return StrictMath.atan2(im, re);
    }
}
