package dev.lookback.run.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lookback.verdict.TraceResult;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Turns a trace's result into bytes and back, by following the declared types of the result records. The bytes name no
 * class, so they can make nothing but a result, and only the build that wrote them can read them. A data binder would
 * do too, but takes longer to load than a short batch takes to run.
 */
public final class ResultCodec {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            RecordComponent[] parts = type.getRecordComponents();
            try {
                return new Shape(
                        List.of(parts),
                        Arrays.stream(parts)
                                .map(RecordComponent::getGenericType)
                                .toList(),
                        type.getConstructor(Arrays.stream(parts)
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)));
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(type + " is part of a result, and must be public", e);
            }
        }
    };

    private record Shape(List<RecordComponent> parts, List<Type> types, Constructor<?> constructor) {}

    private ResultCodec() {}

    public static byte[] encode(TraceResult result) {
        Encoder encoder = new Encoder();
        try {
            encoder.value(TraceResult.class, result);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return encoder.out.toByteArray();
    }

    public static TraceResult decode(byte[] bytes) {
        return decode(bytes, UnaryOperator.identity());
    }

    /** Decodes, and passes every text in the result through {@code edit}. */
    public static TraceResult decode(byte[] bytes, UnaryOperator<String> edit) {
        try {
            return (TraceResult) requireNonNull(new Decoder(ByteBuffer.wrap(bytes), edit).value(TraceResult.class));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static Type argument(Type type, int index) {
        return ((ParameterizedType) type).getActualTypeArguments()[index];
    }

    private static final class Encoder {
        final ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 13);
        private final Map<String, Integer> texts = new HashMap<>();

        void value(Type type, @Nullable Object value) throws ReflectiveOperationException {
            Class<?> raw = raw(type);
            if (!raw.isPrimitive()) {
                number(value == null ? 0 : 1);
            }
            if (value == null) {
                return;
            }
            if (value instanceof String text) {
                text(text);
            } else if (value instanceof Long || value instanceof Integer) {
                number(((Number) value).longValue());
            } else if (value instanceof Double fraction) {
                number(Double.doubleToLongBits(fraction));
            } else if (value instanceof Boolean truth) {
                number(truth ? 1 : 0);
            } else if (value instanceof Enum<?> constant) {
                number(Arrays.asList(raw.getEnumConstants()).indexOf(constant));
            } else if (raw.isRecord()) {
                Shape shape = SHAPES.get(raw);
                for (int i = 0; i < shape.parts().size(); i++) {
                    value(
                            shape.types().get(i),
                            shape.parts().get(i).getAccessor().invoke(value));
                }
            } else if (value instanceof List<?> list) {
                number(list.size());
                for (Object member : list) {
                    value(argument(type, 0), member);
                }
            } else if (value instanceof Map<?, ?> map) {
                number(map.size());
                for (Map.Entry<?, ?> entry : map.entrySet()) {
                    value(argument(type, 0), entry.getKey());
                    value(argument(type, 1), entry.getValue());
                }
            } else if (value instanceof Supplier<?> supplier) {
                value(argument(type, 0), supplier.get());
            } else {
                throw new IllegalStateException(type + " is part of a result, and cannot be stored");
            }
        }

        /** A text is spelled out once, and after that known by its number. */
        private void text(String text) {
            Integer known = texts.putIfAbsent(text, texts.size());
            number(known != null ? known : texts.size() - 1);
            if (known == null) {
                byte[] bytes = text.getBytes(UTF_8);
                number(bytes.length);
                out.writeBytes(bytes);
            }
        }

        /** Seven bits a byte, the lowest first. */
        private void number(long number) {
            long rest = number;
            for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
                out.write((int) rest | 0x80);
            }
            out.write((int) rest);
        }
    }

    private static final class Decoder {
        private final ByteBuffer in;
        private final UnaryOperator<String> edit;
        private final List<String> texts = new ArrayList<>();

        Decoder(ByteBuffer in, UnaryOperator<String> edit) {
            this.in = in;
            this.edit = edit;
        }

        @Nullable
        Object value(Type type) throws ReflectiveOperationException {
            Class<?> raw = raw(type);
            if (!raw.isPrimitive() && number() == 0) {
                return null;
            } else if (raw == String.class) {
                return text();
            } else if (raw == long.class || raw == Long.class) {
                return number();
            } else if (raw == int.class || raw == Integer.class) {
                return (int) number();
            } else if (raw == double.class || raw == Double.class) {
                return Double.longBitsToDouble(number());
            } else if (raw == boolean.class || raw == Boolean.class) {
                return number() != 0;
            } else if (raw.isEnum()) {
                return raw.getEnumConstants()[(int) number()];
            } else if (raw == List.class) {
                List<@Nullable Object> list = new ArrayList<>();
                for (long left = number(); left > 0; left--) {
                    list.add(value(argument(type, 0)));
                }
                return Collections.unmodifiableList(list);
            } else if (raw == Map.class) {
                Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
                for (long left = number(); left > 0; left--) {
                    map.put(value(argument(type, 0)), value(argument(type, 1)));
                }
                return Collections.unmodifiableMap(map);
            } else if (raw == Supplier.class) {
                Object supplied = requireNonNull(value(argument(type, 0)));
                return (Supplier<Object>) () -> supplied;
            }
            Shape shape = SHAPES.get(raw);
            Object[] parts = new Object[shape.types().size()];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = value(shape.types().get(i));
            }
            return shape.constructor().newInstance(parts);
        }

        private String text() {
            int index = (int) number();
            if (index == texts.size()) {
                byte[] bytes = new byte[(int) number()];
                in.get(bytes);
                texts.add(edit.apply(new String(bytes, UTF_8)));
            }
            return texts.get(index);
        }

        private long number() {
            long number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = in.get();
                number |= (next & 0x7fL) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }
    }
}
