// Small inputs in the forms that third parties send. Every value is made up.

export const PLAIN = `Beam,Storey,Section,Width,Depth,Concrete,Steel,Cover,Top,Bottom,Side,Stirrups,Case,Mu (kNm),Vu (kN),Tu (kNm)
B1,L1,left,250,500,M30,Fe500,25,4-T16,2-T16,-,2L-T8@125,C1,-110.5,95,1.25
B1,L1,left,,,,,,,,,,C2,-80,70,
B1,L1,mid,250,500,M30,Fe500,25,2-T16,3-T16,,2L-T8@200,C1,72,20,0
`;

export const SCHEDULE = `BEAM SCHEDULE (M35:Fe550) (LEVEL: Story4),,,,,,,,,,,
BEAM NO.,SIZE,TOP BARS,,,BOTTOM BARS,,STIRRUPS,,,SFR,REMARKS
,,THROUGH,EXTRA LEFT,EXTRA RIGHT,THROUGH,EXTRA MID,LEFT,MID,RIGHT,,
B1,250x550,2-T20,2-T16,-,3-T20,2-T12,2L-T10@110,2L-T8@190,2L-T10@120,4-T10,-
"B2, B3",250x400,2-T12,-,2-T12,2-T16,-,T8@140,T8@210,T8@140,-,INVERTED BEAM
`;

export const ELEMENT_FORCES = `TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,T,M3
,,,,,,m,kN,kN,kN-m,kN-m
Story4,B1,71,Dead,LinStatic,,0.15,0,-40,0,-30
Story4,B1,71,Modal,LinModEigen,Mode,0.15,0,1,0,1
Story4,B1,71,ULS1,Combination,,0.15,3,-90,2,-75
Story4,B1,71,ULS1,Combination,,2.5,3,4,2,58
Story4,B1,71,ULS1,Combination,,4.85,3,98,2,-94
Story5,B1,92,ULS1,Combination,,0.15,0,-11,0,-12

TABLE:  Frame Assignments - Summary
Story,Label,UniqueName,Design Type,Length,Analysis Section,Design Section
,,,,m,,
Story4,B1,71,Beam,5,B250X500M30,N/A
Story4,C1,8,Column,3,C400X400M30,N/A
`;

export const ENVELOPES = `TABLE:  Concrete Beam Flexure Envelope - IS 456:2000
Story,Label,UniqueName,Section,Location,-ve Moment Combo,-ve Moment,As Top,+ve Moment Combo,+ve Moment,As Bot
,,,,,,kN-m,cm²,,kN-m,cm²
Story4,B1,71,Main,End-I,U2,-120,6.5,U3,15,2.2
Story4,B1,71,Main,Middle,U2,0,2.2,U1,85,4.4
Story4,B1,71,Main,End-J,U3,-135,7.25,U2,0,2.2
TABLE:  Concrete Beam Shear Envelope - IS 456:2000
Story,Label,UniqueName,Section,Location,Shear Design Combo,Shear Force,Torsion for Av/s,VRebar (Av/s),Torsion for TTrnRebar
,,,,,,kN,kN-m,mm²/m,kN-m
Story4,B1,71,Main,End-I,U1,105,1,410,3
Story4,B1,71,Main,Middle,U1,35,1,280,0.5
Story4,B1,71,Main,End-J,U3,115,1,450,0.5
TABLE:  Frame Section Property Definitions - Concrete Rectangular
Name,Material,Depth,Width
,,m,m
Main,M40,0.55,0.25
`;

const PAGE = ' \f    STAAD SPACE                                              -- PAGE NO.    9\n        ';
const RULE = `   ${'-'.repeat(76)}`;
const STATIONS = '   SECTION      0.0 mm      900.0 mm     1800.0 mm     2700.0 mm     3600.0 mm';

/** Thirteen stations, 300 mm apart. Hogging falls by 10 and shear by 5 at each. */
function loadSummary(): string {
  const rows = Array.from({ length: 13 }, (_, i) => {
    const sagging = `${(300 * i).toFixed(1).padStart(8)} |    0.00    ${i}.50     0.10    77.77     3 |   ${60 - 5 * i}.00    -2.00    88.88     4`;
    return `${sagging}\n${i === 1 ? `${PAGE}\n` : ''}         |   -0.00   -${130 - 10 * i}.00    -2.00  -999.99     4 |`;
  });
  return `                        DESIGN LOAD SUMMARY (KN MET)
${RULE}
 SECTION |FLEXURE  (Maxm. Sagg./Hogg./Eqv. moments) |           SHEAR
 (in mm) |    P       MZ       MX       ME   Load # |    VY       MX       VE  Load #
${rows.join('\n')}
`;
}

export function staadBeam(id: number, { track = 0, sign = 'í' } = {}): string {
  return `   ${'='.repeat(76)}
                  B E A M  N O.      ${id}   D E S I G N  R E S U L T S

         M30                    Fe500 (Main)               Fe415 (Sec.)

       LENGTH:  3600.0 mm      SIZE:   250.0 mm X  450.0 mm   COVER: 35.0 mm

${track ? loadSummary() : ''}
                        SUMMARY OF REINF. AREA (Sq.mm)
${STATIONS}
    TOP         905.10        301.20          0.00        172.50        388.00
   REINF.      (Sq. mm)      (Sq. mm)      (Sq. mm)      (Sq. mm)      (Sq. mm)
   BOTTOM         0.00        172.50        310.40        172.50          0.00
   REINF.      (Sq. mm)      (Sq. mm)      (Sq. mm)      (Sq. mm)      (Sq. mm)
${RULE}
                        SUMMARY OF PROVIDED REINF. AREA
${STATIONS}
    TOP       5-16§         2-16§         2-16§         2-16§         2-16§
   REINF.   2 layer(s)    1 layer(s)    1 layer(s)    1 layer(s)    1 layer(s)
${PAGE}
   BOTTOM     2-12§         2-12§         3-12§         2-12§         2-12§
   REINF.   1 layer(s)    1 layer(s)    1 layer(s)    1 layer(s)    1 layer(s)
   SHEAR   2 legged  8§  2 legged  8§  2 legged  8§  2 legged  8§  2 legged 10§
   REINF.  @ 140 mm c/c  @ 160 mm c/c  @ 160 mm c/c  @ 160 mm c/c  @ 140 mm c/c
${RULE}
   SHEAR DESIGN RESULTS AT DISTANCE d (EFFECTIVE DEPTH) FROM FACE OF THE SUPPORT
   SHEAR DESIGN RESULTS AT   410.0 mm AWAY FROM END SUPPORT
     VY =   -48.25 MX =     1.75 LD=    4
     Provide 2 Legged 10§  @ 140 mm c/c
   ${'='.repeat(76)}
`.replaceAll('§', sign);
}

export const STAAD_LOADS = [
  'LOAD 1 LOADTYPE DEAD  TITLE FLOORS',
  'SELFWEIGHT Y -1',
  'LOAD 2 LOADTYPE LIVE  TITLE PEOPLE',
  'MEMBER LOAD',
  '7 8 UNI GY -5',
  'LOAD COMB 3 1.5(DL+LL)',
  '1 1.5 -',
  '2 1.5',
  'LOAD COMB 4 1.5(DL+LL) AGAIN',
  '1 1.0 2 1.0',
];

export function staad({ loads = STAAD_LOADS, code = 'INDIAN', results = staadBeam(7) + staadBeam(8) } = {}): string {
  const commands = ['STAAD SPACE', 'MEMBER INCIDENCES', '1 1 2; 7 2 3; 8 3 4', ...loads, 'PERFORM ANALYSIS'];
  const design = ['START CONCRETE DESIGN', `CODE ${code}`, 'DESIGN BEAM 7 TO 20'];
  return `             *           STAAD.Pro                              *
${[...commands, ...design].map((text, i) => `${String(i + 1).padStart(6)}. ${text}`).join('\n')}
${results}
            C O L U M N   N O.      1  D E S I G N   R E S U L T S
         M50                    Fe250 (Main)               Fe250 (Sec.)
    98. END CONCRETE DESIGN
    99. FINISH
             *********** END OF THE STAAD.Pro RUN ***********
`;
}
