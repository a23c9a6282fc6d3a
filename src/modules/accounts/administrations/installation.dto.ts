import { AFlag, AText, AnInstant, Shaped } from '../../../platform/http/properties';
import { AdministrationDto } from './administration.dto';

export class InstallationDto {
  @AText()
  version!: string;

  @AFlag({ description: 'For training and tests: the clock can be moved.' })
  sandbox!: boolean;

  @AFlag({ description: 'Anybody may enter as any user.' })
  demo!: boolean;

  @AFlag({ description: 'Whether the server sends e-mail.' })
  mail!: boolean;

  @AnInstant({ description: 'The legal clock.' })
  now!: Date;

  @Shaped([AdministrationDto])
  administrations!: AdministrationDto[];
}
