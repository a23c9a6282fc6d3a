import type { Type } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';

// Short forms of @ApiProperty for the fields of an answer.

interface Notes {
  nullable?: boolean;
  description?: string;
}

function property(schema: ApiPropertyOptions): (notes?: Notes) => PropertyDecorator {
  return (notes) => ApiProperty({ ...schema, ...notes } as ApiPropertyOptions);
}

export const AText = property({ type: String });
export const AnId = property({ type: String, format: 'uuid' });
export const ADay = property({ type: String, format: 'date' });
export const AnInstant = property({ type: String, format: 'date-time' });
export const AFlag = property({ type: Boolean });
export const ANumber = property({ type: Number });
export const AnInteger = property({ type: 'integer' });

export function OneOf(values: readonly string[], notes?: Notes): PropertyDecorator {
  return property({ type: String, enum: [...values] })(notes);
}

export function SomeOf(values: readonly string[], notes?: Notes): PropertyDecorator {
  return property({ type: String, enum: [...values], isArray: true })(notes);
}

export function Shaped(type: Type | [Type], notes?: Notes): PropertyDecorator {
  return property({ type })(notes);
}
