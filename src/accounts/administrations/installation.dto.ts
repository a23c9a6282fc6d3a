import { ApiProperty } from '@nestjs/swagger';
import { AdministrationDto } from './administration.dto';

export class InstallationDto {
  @ApiProperty({ type: String })
  version!: string;

  @ApiProperty({ type: Boolean, description: 'For training and tests: the clock can be moved.' })
  sandbox!: boolean;

  @ApiProperty({ type: Boolean, description: 'Anybody may enter as any user.' })
  demo!: boolean;

  @ApiProperty({ type: Boolean, description: 'Whether the server sends e-mail.' })
  mail!: boolean;

  @ApiProperty({ type: String, format: 'date-time', description: 'The legal clock.' })
  now!: Date;

  @ApiProperty({ type: [AdministrationDto] })
  administrations!: AdministrationDto[];
}
