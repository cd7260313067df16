import { tex } from './tex.ts';

export const DAILY_INTEREST = tex`\interest = B \times \rate \times \frac{\days}{365}`;
export const AVERAGE_BALANCE = tex`\text{average} = \frac{B_1 + B_2 + \cdots + B_{\days}}{\days}`;

export const DAYS_FILLED = tex`\val{principal} \times \val{rate} \times \frac{\val{days}}{365} \rel{is} \val{interest}`;
export const ADDED = tex`\val{first} + \val{second} \rel{is} \val{interest}`;
export const AVERAGE_FILLED = tex`\frac{\val{first} \times \val{before} + \val{second} \times \val{after}}{\val{days}} \rel{is} \val{average}`;
export const WHOLE_FILLED = tex`\val{principal} \times \val{rate} \rel{is} \val{interest}`;
export const SLICES_FILLED = tex`\val{first} \times \val{lower} + \val{second} \times \val{upper} \rel{is} \val{interest}`;
export const SCALED_UP = tex`\frac{\val{interest}}{\val{principal}} \times \val{times} \approx \val{percent}`;
