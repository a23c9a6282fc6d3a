import { ApiProperty } from '@nestjs/swagger';
import { CoveringArrangementDto } from '../../agreement/arrangements/arrangement.dto';
import { type Profile, PROFILE_LINES, type ProfilePoint } from '../study/profiles';
import type { Change, Remedy } from '../study/remedies';
import type { Study } from '../study/study';
import { RemarkDto, ScreeningDto } from './screening.dto';

export class StationChangeDto implements Change {
  @ApiProperty({ type: Number, required: false })
  codeGroup?: number;

  @ApiProperty({ type: Number, required: false })
  tiltDeg?: number;

  @ApiProperty({ type: Number, required: false })
  azimuthDeg?: number;

  @ApiProperty({ type: Number, required: false })
  erpDbw?: number;
}

export class RemedyDto extends RemarkDto implements Remedy {
  @ApiProperty({ type: StationChangeDto })
  change!: StationChangeDto;

  @ApiProperty({ type: Number, description: 'The margin after the change.' })
  marginDb!: number;
}

export class ProfilePointDto implements ProfilePoint {
  @ApiProperty({ type: Number, description: 'From the start of the part.' })
  km!: number;

  @ApiProperty({ type: Number })
  latitude!: number;

  @ApiProperty({ type: Number })
  longitude!: number;

  @ApiProperty({ type: Number })
  fieldDbuvm!: number;
}

export class ProfileDto implements Profile {
  @ApiProperty({ type: String, enum: PROFILE_LINES })
  line!: Profile['line'];

  @ApiProperty({
    type: Number,
    description: '0 west of Andorra, 1 east of it, 2 round Llívia.',
  })
  part!: number;

  @ApiProperty({ type: Number })
  limitDbuvm!: number;

  @ApiProperty({ type: [ProfilePointDto] })
  points!: ProfilePointDto[];
}

export class StudyDto extends ScreeningDto implements Study {
  @ApiProperty({ type: [RemedyDto], description: 'Changes that would each clear the station.' })
  remedies!: RemedyDto[];

  @ApiProperty({ type: [ProfileDto], description: 'Empty unless asked for with `profiles=true`.' })
  profiles!: ProfileDto[];

  @ApiProperty({
    type: [Number],
    description: 'With `profiles=true`: the horizontal loss at each degree clockwise from north.',
  })
  patternLossDb!: number[];
}

export class PlanStudyDto extends StudyDto {
  @ApiProperty({
    type: [CoveringArrangementDto],
    description: 'Section 6: those that may cover it.',
  })
  arrangements!: CoveringArrangementDto[];
}
