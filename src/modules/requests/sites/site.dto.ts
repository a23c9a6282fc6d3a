import { AnInteger, AText, Shaped } from '../../../platform/http/properties';
import { RequestDto } from '../views/request.dto';

export const MOST_IN_A_SITE = 200;

/** A page ends with the site that brings it to this many requests. */
export const MOST_IN_A_PAGE = 1000;

export class SiteDto {
  @AText({ description: "Its requests' `siteId`." }) id!: string;
  @AText({ description: "What its stations' names have in common." }) name!: string;
  @AnInteger({ description: 'How many of its requests match the filters.' }) total!: number;
  @AnInteger({ description: 'How many of its requests do not.' }) others!: number;
  @Shaped([RequestDto], { description: `The first ${MOST_IN_A_SITE} of them.` })
  requests!: RequestDto[];
}
